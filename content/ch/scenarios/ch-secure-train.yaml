- situation: Arrêt de dix minutes sans compresseur
  answers: ["Train ou partie de train, une"]
  ends: air-brake
  says: [à fond, demi-heure]
- situation: Long arrêt, les freins d’immobilisation suffisent
  answers: ["Train ou partie de train, probablement", Effort atteint]
  ends: secured
  says: [tous les freins d’immobilisation]
  never_says: [sous chaque voiture]
- situation: Voitures garées, un sabot par voiture suffit
  answers: [Voiture, Effort insuffisant, Effort atteint]
  ends: secured
  says: [chaque voiture sans frein, même côté]
- situation: Train de voyageurs en forte pente
  answers: ["Train ou partie de train, probablement", Effort insuffisant, Effort insuffisant, "Effort insuffisant, véhicules", Effort atteint]
  ends: secured
  says: [chaque voiture, d’autres essieux, Compter sabots et freins]
  never_says: [Desserrer]
- situation: Wagons chargés, rien ne suffit
  answers: [Voiture, Effort insuffisant, Effort insuffisant, "Effort insuffisant, wagons", Effort insuffisant]
  ends: not-secured
  says: [wagons chargés, Desserrer, ne plus le compter]
- situation: Voitures garées sur 25 ‰, les freins d’immobilisation suffisent au calcul
  answers: [Voiture, Effort atteint]
  ends: secured
  says: [plus de 20 ‰, en plus un sabot]
- situation: Train-navette garé vingt minutes
  answers: [Train garé]
  ends: short-stabling
  says: [frein d’immobilisation]
