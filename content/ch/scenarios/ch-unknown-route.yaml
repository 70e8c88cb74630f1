- situation: Détournement par la ligne de faîte du Gothard, inconnue
  answers: [Sans pilote, Erstfeld]
  ends: forbidden
  stop: true
- situation: Un collègue pilote le train
  answers: [Piloté]
  ends: piloted
- situation: Ligne hors liste, documents à bord
  answers: [Sans pilote, Aucune, Les deux]
  ends: own-responsibility
- situation: Ligne hors liste, sans tableau des parcours
  answers: [Sans pilote, Aucune, Une condition]
  ends: forbidden-documents
  stop: true
