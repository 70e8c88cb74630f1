- situation: Test BMA raté, train pour le Gothard
  answers: [Par l’un, Train de voyageurs accompagné]
  ends: patrol
  says: [Helpdesk, WC]
- situation: Train non accompagné pour le CBT
  answers: [Par l’un, Train de voyageurs non]
  ends: unaccompanied
  stop: true
- situation: Matériel vide pour le LBT
  answers: [Par l’un, Matériel]
  ends: exempt
- situation: Détection en panne hors tunnels de base
  answers: [Par aucun]
  ends: go-on
  says: [prochain entretien]
- situation: L’alarme incendie ne se transmet pas, train non accompagné pour le LBT
  answers: [Par l’un, Train de voyageurs non]
  ends: unaccompanied
  says: [sans délai, sans accompagnateur]
  stop: true
- situation: La détection lâche alors que le seul accompagnateur est en cabine
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec, L’accompagnateur, "Seul, matériel apte", En service]}]
  answers: [Par l’un, Train de voyageurs non]
  marks: [Train de voyageurs non]
  ends: unaccompanied
  stop: true
