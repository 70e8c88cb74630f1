- situation: La pression baisse sans secousse
  answers: [Pas de]
  ends: go-on
  says: [serrage rapide, danger, Ne repartir]
- situation: Secousse puis chute de pression
  answers: [Rupture, Train coupé]
  ends: after-split
  says: [position de marche, serrage ordinaire, dérive]
  never_says: [serrage rapide]
- situation: Rupture soupçonnée, mais seul un boyau a éclaté
  answers: [Rupture, Train constaté]
  ends: go-on
