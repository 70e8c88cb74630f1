- situation: Ee 922 sous la neige
  answers: ["En état de marche : Am"]
  ends: allowed
- situation: Re 460 en état de marche sous la neige
  answers: ["En état de marche : tout"]
  ends: not-towed
  says: [Ne pas le remorquer]
  stop: true
- situation: Diesel défectueuse, neige infiltrée
  answers: [Véhicule moteur, Locomotive, Neige]
  ends: dry
  says: [moteurs diesel, antigel, sécher]
- situation: Locomotive électrique défectueuse
  answers: [Véhicule moteur, Autre, Pas de]
  ends: transfer
  never_says: [moteurs diesel]
