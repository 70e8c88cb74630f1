- situation: Course ordinaire en gare
  answers: [En gare, Aucun, Aucun]
  ends: no-lower
  vmax_kmh: 30
- situation: Desserte d’un raccordement
  answers: [Sur une voie, Aucun, Aucun]
  ends: no-lower
  vmax_kmh: 10
- situation: Wagon tiré à la prolonge
  answers: [En gare, Prolonge]
  ends: five
  vmax_kmh: 5
- situation: Cabine à 80 m de la tête
  answers: [En gare, Pousse non]
  ends: far-cab
  vmax_kmh: 5
  says: [Interdit aux CFF]
- situation: Entrée au dépôt sans frein à air
  answers: [En gare, Dépôt, Sans frein]
  ends: ten
  vmax_kmh: 5
  running_kmh: 10
  says: [arrêt de sécurité]
- situation: Passage sur une plaque tournante
  answers: [En gare, Plaque, Aucun]
  ends: no-lower
  vmax_kmh: 5
  running_kmh: 30
- situation: Débranchement
  answers: [En gare, Pousse sur]
  ends: hump
  vmax_kmh: 6
- situation: Locomotive conduite de la cabine arrière
  answers: [En gare, Aucun, Conduite directe]
  ends: rear-cab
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
  answers: [En pleine, Pousse]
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
