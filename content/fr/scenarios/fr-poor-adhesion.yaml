- situation: Le train patine sous la pluie
  answers: [Météo]
  ends: own-instructions
  says: [sans attendre]
- situation: Le symbole du rail glissant apparaît
  answers: [Le symbole]
  ends: fr-signalling-anomaly/account
  says: [urgence]
  stop: true
