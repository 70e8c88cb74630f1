- situation: Enregistreur en panne en tête
  answers: [En tête]
  ends: leading
  says: [gare terminale, Exceptionnellement]
  stop: true
- situation: Enregistreur en panne en queue
  answers: [Ailleurs]
  ends: not-leading
