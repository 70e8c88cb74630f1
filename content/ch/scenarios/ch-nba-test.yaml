- situation: Autocontrôle réussi sur une rame
  answers: [Contrôle automatique]
  ends: working
- situation: Train tracté avec NBA ep
  answers: [Irrégularité, NBA ep, Test réussi]
  ends: working
  says: [dernier véhicule, écran]
- situation: NBA Regio, la touche reste allumée
  answers: [Irrégularité, NBA Regio, Elle reste, "Un de ces tronçons, sans"]
  ends: line-limits
  says: [5 secondes, Isoler, NBÜ, régulation des locomotives, chef-circulation]
  stop: true
- situation: NBA ep en échec, hors des tronçons où il est prescrit
  answers: [Irrégularité, NBA ep, Test non, Aucun]
  ends: go-on
  says: [Isoler, Helpdesk]
- situation: NBA ep en échec avant le GBT, NBÜ en état de marche
  answers: [Irrégularité, NBA ep, Test non, "Un de ces tronçons, NBÜ"]
  ends: one-device
  says: [Helpdesk, chef-circulation, dernier arrêt]
