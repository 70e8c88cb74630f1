- situation: Loc Q de 90 t exactement
  answers: [Son propre, 90 t]
  ends: light
- situation: Loc Q de 120 t
  answers: [Son propre, Plus de 90]
  ends: heavy
  says: [80 km/h]
  vmax_kmh: 80
- situation: Deux Loc Q de 84 t
  answers: [Son propre, Plus de 150]
  ends: too-heavy
  stop: true
- situation: La locomotive de queue doit pousser
  answers: [Il doit]
  ends: banking
  says: [renfort en queue]
