- situation: La pression baisse sans secousse
  answers: [Pas de]
  ends: danger
  says: [serrage rapide, danger]
- situation: Secousse puis chute de pression
  answers: [Rupture]
  ends: after-split
  says: [position de marche, serrage ordinaire, dérive]
  never_says: [serrage rapide]
