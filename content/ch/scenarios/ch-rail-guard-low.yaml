- situation: Chasse-corps à 70 mm du rail
  answers: [Moins]
  ends: report-stopped
  says: [Ne plus faire circuler]
  stop: true
- situation: Chasse-corps à 80 mm exactement
  answers: [80 mm]
  ends: enough
