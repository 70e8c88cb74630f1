- situation: Contrôle du train en pleine voie, sans savoir si la place suffit
  answers: [Aucune]
  ends: lift
  says: [contre quittance, confirmation, Lever]
- situation: La zone est marquée
  answers: [Il y en a]
  ends: allowed
  says: [permis]
- situation: Une équipe travaille à la voie
  answers: [Il s’agit]
  ends: worksite
  says: [R 300.12]
