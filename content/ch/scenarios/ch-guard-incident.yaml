- situation: Train arrêté, le mécanicien ne répond pas
  answers: [Mécanicien injoignable]
  ends: call-cgt
  says: [robinet d’accouplement, Rejoindre, CGT]
- situation: L’accompagnateur doit descendre du train
  answers: [Mécanicien joint, Il faut]
  ends: protect-yourself
  says: [voyageurs, protection]
  never_says: [robinet]
- situation: L’accompagnateur reste à bord
  answers: [Mécanicien joint, L’accompagnateur]
  ends: agreed-measures
