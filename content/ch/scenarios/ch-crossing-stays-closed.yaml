- situation: Aucune circulation
  answers: [Aucun, Ni]
  ends: open
  says: [commande de secours]
- situation: Un train approche
  answers: [Un véhicule]
  ends: keep-closed
- situation: Un assentiment est donné
  answers: [Aucun, Un signal]
  ends: keep-closed
