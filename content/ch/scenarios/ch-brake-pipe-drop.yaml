- situation: La pression baisse sans secousse
  answers: [Pas de, Train non impliqué, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [serrage rapide, danger, Ne repartir]
- situation: Secousse puis chute de pression
  answers: [Rupture, Train non impliqué, Train coupé, Elles, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [position de marche, serrage ordinaire, dérive]
  never_says: [serrage rapide]
- situation: Rupture soupçonnée, mais seul un boyau a éclaté
  answers: [Rupture, Train non impliqué, Train constaté, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
