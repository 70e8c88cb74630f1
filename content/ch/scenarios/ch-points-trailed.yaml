- situation: Le service technique ne trouve rien
  answers: [Aiguille ordinaire, Il peut, Aucun]
  ends: normal
  says: [Arrêter, Protéger, du talon vers la pointe]
- situation: Tringle faussée
  answers: [Aiguille ordinaire, Il peut, Un dommage]
  ends: damaged
  stop: true
- situation: Contrôle par le personnel de la gare
  answers: [Aiguille ordinaire, Il ne, Aucun, Contrôle présent, Signaux non]
  ends: until-checked
  says: [deux positions, 40 km/h au plus sur l’aiguille, signaler leur absence, genre d’assentiment]
  vmax_kmh: 40
- situation: Intacte, mais sans contrôle de fin de course
  answers: [Aiguille ordinaire, Il ne, Aucun, "Contrôle manquant, aiguille abordée par la pointe"]
  ends: ch-points-detection-missing/direction
  vmax_kmh: 10
- situation: Aiguille à crémaillère
  answers: [Aiguille à]
  ends: rack-stop
  never_says: [Dégager]
  stop: true
- situation: Intacte, sans contrôle de fin de course, prise par le talon
  answers: [Aiguille ordinaire, Il ne, Aucun, "Contrôle manquant, aiguille abordée par le talon"]
  ends: ch-points-detection-missing/direction
  vmax_kmh: 40
