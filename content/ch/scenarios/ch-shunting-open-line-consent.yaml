- situation: Secours à un train en détresse
  answers: [Aucune autre, Le train en, Jusqu’au]
  ends: release
  says: [ne bougera plus, parcours protégé de]
  never_says: [je répète]
- situation: Deuxième manœuvre, parcours partiel
  answers: [Une autre, Aucun train, Moins]
  ends: release
  says: [ordre à protocoler, je répète]
- situation: Suivre un train là où c’est prévu
  answers: [Aucune autre, Un train qui, Jusqu’au]
  ends: release
  says: [signal de sortie]
- situation: Suivre un train ailleurs
  answers: [Aucune autre, "Un train, dans"]
  ends: wait
