- situation: Entrée dans un canton occupé
  answers: [Pas de message]
  ends: end-of-block
  says: [acquitter, 30 km/h]
  vmax_kmh: 30
  on_sight: true
- situation: Message Entering OS
  answers: [Message]
  ends: end-of-block
  says: [plus restrictif]
  vmax_kmh: 30
  on_sight: true
