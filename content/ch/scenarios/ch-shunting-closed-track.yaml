- situation: Train de travaux en ligne, sans aiguille
  answers: [En pleine, Aucun, Aucune, Aucun]
  ends: left
  on_sight: true
  vmax_kmh: 40
  running_kmh: 60
  says: [sans assentiment, Pour sortir]
- situation: Chantier en gare, avec aiguilles
  answers: [En gare, Aucun, Aucun, Aucune, Au moins]
  ends: left
  on_sight: true
  vmax_kmh: 30
  says: [aucune position]
  never_says: [sans assentiment]
