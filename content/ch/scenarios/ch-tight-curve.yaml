- situation: Rayon de 135 m
  answers: [De 135]
  ends: free
- situation: Tracteur seul, 125 m
  answers: [De 120, Locomotives]
  ends: ten
  never_says: [Détendre]
  vmax_kmh: 10
- situation: Voitures, 125 m
  answers: [De 120, Des voitures]
  ends: three-coaches
  says: [Détendre, 3 voitures]
  vmax_kmh: 10
- situation: Locomotive de manœuvre, 100 m
  answers: [De 80, Locomotives]
  ends: ten
  says: [Détendre]
  vmax_kmh: 10
- situation: Voiture, 100 m
  answers: [De 80, Des voitures, Rayon minimal respecté]
  ends: one-coach
  says: [barre d’attelage, 1 seule]
  vmax_kmh: 10
- situation: Locomotive de manœuvre, 70 m
  answers: [De 60, Locomotives]
  ends: five
  vmax_kmh: 5
- situation: Tracteur, 40 m
  answers: [De 35, Tracteurs]
  ends: five
  vmax_kmh: 5
- situation: Locomotive de manœuvre, 40 m
  answers: [De 35, Il comprend]
  ends: not-listed
  stop: true
