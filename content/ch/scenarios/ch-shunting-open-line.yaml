- situation: Secours à un train en détresse
  answers: [Le train en, Aucun, Aucune]
  ends: arrival
  on_sight: true
  vmax_kmh: 30
  running_kmh: 60
  says: [essai du frein, prêt au départ, marche à vue, mise hors voie]
- situation: Seul en ligne, refoulement sans radio
  answers: [Aucun autre, Conduite indirecte, Aucune]
  ends: arrival
  vmax_kmh: 30
  never_says: [marche à vue]
