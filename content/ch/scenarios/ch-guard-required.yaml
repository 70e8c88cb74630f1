- situation: Train traversable dans le GBT
  answers: [Par le LBT, Train traversable]
  ends: staffed
  says: [formé à l’alarme]
- situation: Deux rames dans le CBT, non admises sans accompagnateur
  answers: [Par le CBT, Non, Train en]
  ends: each-part
  says: [chaque partie]
- situation: Train régional pour Domodossola
  answers: [Entre]
  ends: simplon
  says: [sans aucune exception]
- situation: Matériel inadapté
  answers: [Par aucun, Matériel inadapté]
  ends: unfit
- situation: InterRegio SOB de Bern à Chur
  answers: [Par aucun, Matériel adapté, InterRegio SOB]
  ends: sob
  says: [non accompagné]
- situation: InterCity privé d’accompagnateur
  answers: [Par aucun, Matériel adapté, Autre InterRegio]
  ends: exception
  says: [exceptionnel, informé]
- situation: Train régional admis seul dans le CBT
  answers: [Par le CBT, Autorisé, Matériel adapté, Autre train]
  ends: free
  says: [manque un extincteur]
