- situation: Le TIMS tombe en panne, le train peut continuer
  answers: [Permission]
  ends: own-instructions
  says: [Aviser, permission, restrictions]
- situation: La permission est refusée
  answers: [Pas d’autorisation]
  ends: follow
  stop: true
