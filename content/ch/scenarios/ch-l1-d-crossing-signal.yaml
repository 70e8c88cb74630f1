- situation: Ordre 1 reçu, personne au passage à niveau
  answers: [Par l’ordre 1, Pas de surveillance]
  ends: acknowledge-ls
  says: [ordre 1, marche à vue, Override EoA, « SR », pas d’homme, avertissement, premier véhicule, « LS »]
  never_says: [60 km/h]
  on_sight: true
- situation: Assentiment par le signal pour PN en dérangement, passage gardé
  answers: [Par le signal, Surveillance]
  ends: acknowledge-ls
  says: [60 km/h, 40 km/h sur les aiguilles, Override EoA, vitesse maximale autorisée, « LS »]
  never_says: [pas d’homme]
  vmax_kmh: 40
- situation: Aucun assentiment n’a été donné
  answers: [Pas encore]
  ends: no-consent
  says: [Ne pas franchir]
  never_says: [Override]
  stop: true
