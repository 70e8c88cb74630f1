- situation: Second mécanicien en tête, frein et sifflet en ordre
  answers: [Un mécanicien, Les deux]
  ends: protection
  says: [40 km/h, contrôle de la marche]
  vmax_kmh: 40
- situation: Personne en tête
  answers: [Aucun]
  ends: forbidden
  stop: true
- situation: Sifflet muet en tête
  answers: [Un mécanicien, L’un]
  ends: forbidden
  stop: true
