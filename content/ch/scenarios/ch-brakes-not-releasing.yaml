- situation: La surcharge à basse pression suffit
  answers: [Tous]
  ends: resume
  says: [basse pression, Attendre]
  never_says: [haute pression]
- situation: Re 460, la surcharge ne suffit pas
  answers: [Certains, "Possible, sur une Re", Tous]
  ends: resume
  says: [Freiner, « N », haute pression, position de marche, EP-IC, Attendre]
- situation: À-coup impossible
  answers: [Certains, Impossible, Tous]
  ends: resume
  says: [valves de décharge, position de marche]
- situation: Rien ne desserre le frein
  answers: [Certains, "Possible, sur un autre", Certains, Un ou, Le frein automatique, Tout le frein]
  stop: true
  ends: ch-brake-isolated/forbidden
  says: [Helpdesk, paralyser si possible, essai du frein]
