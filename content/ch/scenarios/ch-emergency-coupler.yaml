- situation: Rame vide tirée par deux Re 420
  answers: ["Sans voyageurs, tiré"]
  ends: run
  says: [300 kN, 2000 A, tare]
  never_says: [30 km/h]
- situation: Rame vide poussée en voie directe
  answers: ["Sans voyageurs, poussé", Aucune]
  ends: run
  says: [30 km/h, tare]
  vmax_kmh: 30
- situation: Rame vide poussée sur des aiguilles en déviation
  answers: ["Sans voyageurs, poussé", Aiguilles]
  ends: run
  says: [30 km/h, 20 km/h]
  vmax_kmh: 20
- situation: La locomotive de secours est une Re 460
  answers: [Il faudrait]
  ends: re-460
- situation: Le train est occupé
  answers: [Avec des voyageurs, Un dommage]
  ends: ch-towing-with-passengers/evacuate
  stop: true
- situation: Diplory « Mulhouse », poussé à l’attelage de secours
  after: [{procedure: ch-diplory, answers: [Appui idéal, Type « Mulhouse]}]
  answers: ["Sans voyageurs, poussé", Aiguilles en déviation]
  ends: run
  vmax_kmh: 10
  running_kmh: 25
