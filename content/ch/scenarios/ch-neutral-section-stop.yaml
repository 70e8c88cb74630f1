- situation: Arrêt en pente sous la section
  answers: [Le véhicule peut]
  ends: roll-out
  says: [disjoncteur principal, Laisser rouler]
- situation: Arrêt en palier, deux pantographes
  answers: [Il ne peut, Plusieurs]
  ends: change
  says: [court-circuit, Déclencher, Abaisser, lever]
- situation: Arrêt en palier, un seul pantographe
  answers: [Il ne peut, Un seul]
  ends: not-covered
