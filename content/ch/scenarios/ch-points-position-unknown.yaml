- situation: Aiguilles en ordre
  answers: [Bonne]
  ends: following
  says: [contre quittance, contrôler, Appeler]
- situation: Lame entrebâillée
  answers: [Mauvaise]
  ends: do-not-pass
  stop: true
