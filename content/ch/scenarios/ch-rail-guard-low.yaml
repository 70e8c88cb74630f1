- situation: Chasse-corps à 70 mm du rail
  answers: [Moins]
  ends: report-stopped
  says: [Ne plus faire circuler]
  stop: true
- situation: Chasse-corps à 80 mm exactement
  answers: [80 mm]
  ends: enough
- situation: "Chasse-corps à 70 mm du rail ; avis au chef-circulation"
  answers: [Moins]
  ends: report-stopped
  says: [Aviser le chef-circulation]
  stop: true
