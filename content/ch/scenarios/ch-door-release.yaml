- situation: Arrêt ordinaire à quai
  answers: [Pas d’accostage, Le long, Aucun]
  ends: forced-allowed
  says: [côté du quai]
- situation: Accostage, avec une rame en mode de transfert
  answers: [Accostage, Le long, Au moins]
  ends: forced-emergency
  says: [Terminer l’accostage, libérer, urgence]
- situation: Le train a dépassé le quai
  answers: [Pas d’accostage, Au-delà, Première porte hors]
  ends: hold
- situation: La tête dépasse le quai, la première porte est à quai, une rame est en mode de transfert
  answers: [Pas d’accostage, Au-delà, Première porte à quai, Au moins]
  ends: forced-emergency
  says: [mode de transfert, libérer les portes du côté du quai, qu’en cas d’urgence]
