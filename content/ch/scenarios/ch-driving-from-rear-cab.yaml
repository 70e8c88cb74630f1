- situation: Second mécanicien en tête, frein et sifflet en ordre
  answers: [Un mécanicien, Les deux]
  ends: protection
  says: [40 km/h, contrôle de la marche]
  vmax_kmh: 40
- situation: Personne en tête
  answers: [Aucun]
  ends: tell-signaller
  stop: true
- situation: Sifflet muet en tête
  answers: [Un mécanicien, L’un]
  ends: tell-signaller
  stop: true
- situation: "Personne en tête ; avis au chef-circulation"
  answers: [Aucun]
  ends: tell-signaller
  says: [Aviser le chef-circulation]
  stop: true
