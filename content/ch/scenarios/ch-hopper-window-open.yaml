- situation: Une fenêtre reste ouverte
  answers: [Au moins]
  ends: limit
  says: [160 km/h]
  vmax_kmh: 160
- situation: Fenêtres refermées
  answers: [Toutes]
  ends: no-limit
- situation: La dernière fenêtre ouverte a été refermée
  after: [{procedure: ch-hopper-window-open, answers: [Au moins]}]
  answers: [Toutes]
  ends: no-limit
