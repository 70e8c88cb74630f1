- situation: Un train est en panne sur la voie de gauche
  answers: [Introduire, Un train, Commutation faite]
  ends: advise
  says: [contre quittance, à l’arrêt, voie de droite]
- situation: La voie de gauche est rendue
  answers: [Revenir]
  ends: restore
  says: [avis d’arrivée]
- situation: La commutation échoue à cause d’une manipulation oubliée
  answers: [Introduire, Avis, Commutation impossible, Manipulation]
  ends: ch-interlocking-fault/no-fault
  says: [à l’arrêt, gare voisine]
