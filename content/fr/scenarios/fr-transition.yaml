- situation: Entrée en niveau 2 depuis la TVM
  answers: [Les trois, De la, Message, Mode FS]
  ends: full-supervision
  says: [Acquitter, plus restrictif]
- situation: Du niveau 2 au niveau 1, canton occupé
  answers: [Les trois, De l’autre, Pas de, Mode OS]
  ends: on-sight
  never_says: [Acquitter]
  vmax_kmh: 30
  on_sight: true
- situation: Transition en mode SR
  answers: [Les trois, De la, Pas de, Mode SR, Hors VUT, Niveau 1 sans, Pas de dispense]
  ends: fr-mode-sr/on-sight
  says: [mode SR]
  vmax_kmh: 30
  on_sight: true
- situation: Entrée sur une section frontalière en LS
  answers: [Les trois, De la, Pas de, Mode LS]
  ends: limited-supervision
  says: [consigne locale]
- situation: Train trip au PLD
  answers: [Train trip, Pas besoin, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [niveau]
  stop: true
- situation: Le niveau ne change pas
  answers: [Transition, Niveau disponible]
  ends: change-level
  says: [arrêter, aviser]
- situation: Le niveau manque à bord
  answers: [Transition, Niveau indisponible]
  ends: follow
  says: [permission]
  stop: true
