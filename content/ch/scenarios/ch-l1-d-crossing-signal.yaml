- situation: Ordre 1 reçu, personne au passage à niveau
  answers: [Par l’ordre 1, Pas de surveillance]
  ends: acknowledge-ls
  says: [ordre 1, Override EoA, « SR », marche à vue, pas d’homme, avertissement, premier véhicule, « SR » limite jusqu’à « LS », Garder la marche à vue, Quittancer « LS »]
  never_says: [60 km/h]
  on_sight: true
- situation: Assentiment par le signal pour PN en dérangement, passage gardé
  answers: [Par le signal, Surveillance]
  ends: acknowledge-ls
  says: [à ce signal, limite « SR », 60 km/h, Override EoA, « SR », 40 km/h sur les aiguilles, vitesse maximale autorisée, « LS »]
  never_says: [pas d’homme]
  vmax_kmh: 40
- situation: Aucun assentiment n’a été donné
  answers: [Pas encore]
  ends: no-consent
  says: [Ne pas franchir]
  never_says: [Override]
  stop: true
- situation: Un camion a arraché la barrière, une personne surveille le passage
  answers: [Par l’ordre 1, Installation abîmée]
  ends: acknowledge-ls
  says: [Convenir de la suite, pas d’homme]
  never_says: [vitesse maximale autorisée]
  on_sight: true
