- situation: Une rame dépasse dans la zone
  answers: [La ligne, "Un véhicule, qui"]
  ends: clear
  says: [avant de déclencher, aussi ce véhicule]
- situation: Cette rame ne peut pas être déclenchée
  answers: [La ligne, "Un véhicule, impossible"]
  ends: stop-signals
  says: [signaux « arrêt »]
- situation: Reprise depuis la position Parc
  answers: [Un véhicule]
  ends: take-over
  says: [ligne de contact enclenchée]
