- situation: Train en feu dans un tunnel
  answers: [Dans, Une condition]
  ends: keep
  says: [sortir du tunnel, signaux à l’arrêt, alarme, sauvetage]
- situation: Obstacle retiré en pleine voie
  answers: [Hors, Tout]
  ends: resume
  says: [signaux à l’arrêt, alarme]
  never_says: [sortir du tunnel]
