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
- situation: Un même équipement de voie couvre deux passages à niveau
  answers: [Pas de surveillance, Avis reçu]
  ends: go-on-ls
  says: [milieu du dernier, pas d’homme, au-delà du dernier PN, vitesse autorisée]
  vmax_kmh: 5
- situation: La barrière a été arrachée
  answers: [Installation abîmée, Aucun avis]
  ends: go-on-ls
  says: [Freiner immédiatement, Convenir de la suite, pas d’homme]
  vmax_kmh: 5
- situation: ZUB en panne et seul en cabine, puis un PN hors service
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, "Personne, ou une personne", "En service, en panne"]}]
  answers: [Pas de surveillance, Aucun avis reçu]
  ends: go-on-ls
  vmax_kmh: 5
  running_kmh: 40
