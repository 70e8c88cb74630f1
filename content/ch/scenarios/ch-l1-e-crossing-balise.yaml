# reference case
- situation: Le DMI affiche « PN hors service », sans avis préalable
  answers: [Pas de surveillance, Aucun avis]
  ends: go-on-ls
  says: [Freiner immédiatement, 5 km/h, milieu du PN, pas d’homme, avertissement, chef-circulation, « LS »]
  never_says: [Override]
  vmax_kmh: 5
- situation: Dérangement annoncé, passage gardé
  answers: [Surveillance, Avis reçu]
  ends: go-on-ls
  says: [Freiner immédiatement, 5 km/h, « LS »]
  never_says: [Override, Signaler]
  vmax_kmh: 5
