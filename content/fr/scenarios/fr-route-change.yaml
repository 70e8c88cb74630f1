- situation: MA raccourcie en niveau 2
  answers: [Direction initiale, Possible, Pas de train, Aucune]
  ends: restart
  says: [raccourcissement, autorisation de mouvement]
- situation: Train retenu par IE 3 en niveau 1
  answers: [Direction initiale, Impossible, Pas de train, IE 3]
  ends: restart
  says: [IE 3, Modifier, IE 4]
- situation: Train trip pendant la modification
  answers: [Direction initiale, Impossible, Train trip, Pas besoin, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [IE 2 révoque]
  stop: true
- situation: Rebroussement sur LGV avec protection du personnel
  answers: [Direction opposée, Changement d’extrémité sur, Protection]
  ends: restart-opposite
  says: [fin de mission, CHEX]
  never_says: [instructions complémentaires]
  stop: true
- situation: Rebroussement sur LGV sans protection
  answers: [Direction opposée, Changement d’extrémité sur, Aucune]
  ends: restart-opposite
  says: [instructions complémentaires]
  stop: true
- situation: Refoulement après une erreur de direction
  answers: [Direction opposée, Refoulement en niveau 1]
  ends: set-back
  says: [passer en SH, n°005]
  vmax_kmh: 30
- situation: Refoulement envisagé en niveau 2
  answers: [Direction opposée, Refoulement en niveau 2]
  ends: no-set-back
  says: [interdit]
