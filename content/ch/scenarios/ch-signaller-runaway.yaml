- situation: Un wagon part vers un passage à niveau
  answers: [Hors tunnel, Tout]
  ends: ch-signaller-alarm/resume
  says: [signaux à l’arrêt, passages à niveau, Faire arrêter, alarme]
- situation: Une rame dérive vers un tunnel
  answers: [Dans, Une condition]
  ends: ch-signaller-alarm/keep
  says: [aucune autre circulation]
