- situation: Rame des CFF à reculer sans changer de cabine
  answers: ["Il vaut, et c’est un autre"]
  ends: barred
  stop: true
- situation: Locomotive des CFF qui accoste, conduite de la cabine arrière
  answers: ["Il vaut, et c’est une locomotive", Aucun, 40 m]
  ends: allowed
  says: [parcours établi, au pas, 10 km/h]
- situation: Pousse à travers une zone de chemin de fer routier
  answers: [Il ne vaut pas, Zone]
  ends: barred
  stop: true
