# reference case
- situation: Le feu est éteint, des sièges sont abîmés
  answers: ["Autre feu, totalement", Des éléments]
  ends: watch-in-tunnels
  says: [80 km/h, aucun voyageur, énergie ou sa ventilation, tunnels, sur place]
  vmax_kmh: 80
- situation: Le feu a touché un équipement à haute tension
  answers: [Incendie important]
  ends: watch-vehicle
  says: [interdit, CFF Intervention, 24 heures au moins]
  stop: true
- situation: Une poubelle couve encore
  answers: ["Autre feu, pas"]
  ends: not-under-control
  stop: true
- situation: Feu de poubelle éteint
  answers: ["Autre feu, totalement", Petit feu]
  ends: go-on
  says: [S’entendre avec le Helpdesk, de nouveau, 24 heures, sans restriction]
- situation: Seules les garnitures d’un frein à disques ont brûlé
  answers: ["Autre feu, totalement", Des garnitures, Les trois]
  ends: ch-brake-isolated/which
  says: [Helpdesk, chef-circulation, 24 heures, Isoler ce frein]
- situation: Garnitures brûlées, plancher très chaud
  answers: ["Autre feu, totalement", Des garnitures, Un point]
  ends: not-covered
  stop: true
- situation: Fausse alarme sur la locomotive télécommandée
  answers: [Fausse alarme, D’une locomotive]
  ends: go-on
  says: [Réinitialiser, sans restriction]
- situation: Un voyageur a fumé aux toilettes
  answers: [Alarme intempestive]
  ends: go-on
  says: [mémoire des événements, sans restriction]
  never_says: [Réinitialiser]
- situation: Fausse alarme dans une voiture
  answers: [Fausse alarme, D’un autre]
  ends: go-on
  says: [Helpdesk, 24 heures, sans restriction]
  never_says: [Réinitialiser]
- situation: Le feu est éteint, mais on ne sait pas ce qui a brûlé
  answers: ["Autre feu, totalement", Autre chose]
  ends: not-covered
  stop: true
- situation: Les garnitures brûlées sont celles du véhicule de tête
  answers: ["Autre feu, totalement", Des garnitures, Les trois, Le frein automatique, Tout le frein]
  ends: ch-brake-isolated/forbidden
  stop: true
  never_says: [La marche peut reprendre]
- situation: Le feu couvait, il est maintenant éteint
  after: [{procedure: ch-after-fire, answers: ["Autre feu, pas"]}]
  answers: ["Autre feu, totalement", Petit feu]
  ends: go-on
- situation: L’alarme affichée en cabine venait d’une cigarette
  after: [{procedure: ch-fire-on-board}]
  answers: [Alarme intempestive]
  ends: go-on
- situation: Les garnitures brûlées sont celles d’une voiture du milieu
  answers: ["Autre feu, totalement", Des garnitures, Les trois, Le frein d’un autre, Les deux, Essai possible]
  ends: go-on-brake-isolated
  says: [Isoler ce frein, rapport de freinage, peut reprendre]
- situation: Sièges brûlés, marche à 80 km/h ; avis au chef-circulation
  answers: ["Autre feu, totalement", Des éléments]
  ends: watch-in-tunnels
  says: [80 km/h, Aviser le chef-circulation]
  vmax_kmh: 80
- situation: Marche interdite après un incendie important ; avis au chef-circulation
  answers: [Incendie important]
  ends: watch-vehicle
  says: [interdit, Aviser le chef-circulation]
  stop: true
