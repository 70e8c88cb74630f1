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
