- situation: Course ordinaire en gare
  answers: [En gare, Aucun, Aucun]
  ends: no-lower
  vmax_kmh: 30
- situation: Desserte d’un raccordement
  answers: [Sur une voie, Aucun, Aucun]
  ends: no-lower
  vmax_kmh: 10
- situation: Wagon tiré à la prolonge dans une halle
  answers: [En gare, Prolonge, Dépôt]
  ends: depot
  vmax_kmh: 5
  says: [arrêt de sécurité]
- situation: Cabine à 80 m de la tête, dans une gare désignée
  answers: [En gare, Pousse non, Il ne vaut pas, Aucun, Jusqu’à, Aucun]
  ends: no-lower
  vmax_kmh: 5
- situation: Entrée au dépôt sans frein à air
  answers: [En gare, Sans frein, Dépôt]
  ends: depot
  vmax_kmh: 5
  running_kmh: 10
  says: [arrêt de sécurité]
- situation: Passage sur une plaque tournante
  answers: [En gare, Aucun, Plaque]
  ends: turntable
  vmax_kmh: 5
  running_kmh: 30
- situation: Débranchement
  answers: [En gare, Pousse sur, Aucun]
  ends: no-lower
  vmax_kmh: 6
- situation: Locomotive qui accoste, conduite de la cabine arrière
  answers: [En gare, Conduite directe, "Il vaut, et c’est une locomotive", Aucun, 40 m, Aucun]
  ends: no-lower
  vmax_kmh: 10
- situation: Accès au quai à travers la voie
  answers: [En gare, Aucun, Voie de chargement]
  ends: crossed
  vmax_kmh: 10
  running_kmh: 30
- situation: Locomotive passant la bosse
  answers: [En gare, Aucun, Sommet]
  ends: crest
  vmax_kmh: 15
  running_kmh: 30
- situation: Refoulement en ligne sans radio
  answers: [En pleine, Conduite indirecte]
  ends: line-thirty
  vmax_kmh: 30
- situation: Wagons reliés par une flèche, en ligne
  answers: [En pleine, Wagons]
  ends: line-forty
  vmax_kmh: 40
- situation: Course ordinaire en ligne
  answers: [En pleine, Aucun]
  ends: line-sixty
  vmax_kmh: 40
  running_kmh: 60
- situation: Pousse non accompagnée par un passage à simple croix de Saint-André
  answers: [En gare, Conduite directe, Il ne vaut pas, Passage]
  ends: ch-shunting-unaccompanied/barred
  stop: true
- situation: Cabine à 60 m de la tête, dans une gare non désignée
  answers: [En gare, Pousse non, Il ne vaut pas, Aucun, Plus loin]
  ends: ch-shunting-unaccompanied/barred
  stop: true
- situation: En pleine voie, cabine à 120 m de la tête
  answers: [En pleine, Pousse, Il ne vaut pas, Aucun, Plus loin]
  ends: ch-shunting-unaccompanied/barred
  stop: true
- situation: Raccordement qui emprunte une rue
  answers: [Sur une voie, Aucun, Zone]
  ends: street
  on_sight: true
  vmax_kmh: 10
- situation: De la plaque tournante à la remise
  answers: [En gare, Aucun, Plusieurs]
  ends: several
  vmax_kmh: 30
  says: [arrêt de sécurité]
  conditions: [plaque, 5 km/h]
