- situation: Chasse-corps à 70 mm du rail
  answers: [Moins]
  ends: report-stopped
  says: [Ne plus faire circuler]
  stop: true
- situation: Chasse-corps à 80 mm exactement
  answers: ["80 mm ou plus, suspension intacte"]
  ends: enough
- situation: "Chasse-corps à 70 mm du rail ; avis au chef-circulation"
  answers: [Moins]
  ends: report-stopped
  says: [Aviser le chef-circulation]
  stop: true
- situation: Chasse-corps à 90 mm, les deux ressorts d’une boîte cassés
  answers: ["80 mm ou plus, suspension cassée", Les deux ressorts]
  ends: ch-spring-broken/go-on
  vmax_kmh: 60
