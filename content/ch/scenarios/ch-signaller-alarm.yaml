- situation: Train en feu dans un tunnel
  answers: [Dans, Une condition]
  ends: keep
  says: [signaux à l’arrêt, alarme, aucune autre circulation, sauvetage]
- situation: Obstacle retiré en pleine voie
  answers: [Hors, Tout]
  ends: resume
  says: [signaux à l’arrêt, alarme]
  never_says: [aucune autre circulation]
