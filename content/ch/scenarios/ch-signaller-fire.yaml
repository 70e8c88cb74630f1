- situation: Un train brûle dans le GBT
  answers: [Dans le GBT, Une condition]
  ends: ch-signaller-alarm/keep
  says: [laisser en sortir, alarme, point d’arrêt, aucune autre circulation, sauvetage]
- situation: Un train en feu s’arrête en gare
  answers: [Hors tunnel, Tout]
  ends: ch-signaller-alarm/resume
  says: [libérer les portes]
  never_says: [point d’arrêt]
