- situation: Le compteur tombe à zéro, frein d’immobilisation automatique
  answers: [Au freinage, Avec]
  ends: brake-again
  says: [Réduire, effort de traction]
- situation: Le compteur tombe à zéro, sans ce frein
  answers: [Au freinage, Sans]
  ends: brake-again
  never_says: [effort de traction]
- situation: Longue descente sur rail gras
  answers: [Descente]
  ends: check-speed
  says: [vitesse réelle]
