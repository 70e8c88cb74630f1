- situation: Raccordement prévu à quai
  answers: [Entrée prévue]
  ends: authorise
  says: [confirmation]
  never_says: [circonstances]
- situation: Réception imprévue sur voie occupée
  answers: [Entrée imprévue]
  ends: authorise
  says: [confirmation, circonstances, Autoriser]
