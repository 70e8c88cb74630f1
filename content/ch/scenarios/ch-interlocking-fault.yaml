- situation: Le signal reste fermé parce qu’une manipulation a été omise
  answers: [Manipulation]
  ends: no-fault
  never_says: [protéger]
- situation: ELV occupé à tort, vu libre sur place, normal après la commande de secours
  answers: [Ni, Un dispositif, Libre, Dérangement levé]
  ends: cleared
  says: [protéger, commande de secours]
- situation: ELV occupé, personne sur place
  answers: [Ni, Un dispositif, Pas de contrôle]
  ends: ch-fault-section-movement/section-clear
  on_sight: true
  says: [service technique]
  never_says: [commande de secours]
- situation: Block en dérangement
  answers: [Ni, Un signal]
  ends: ch-fault-section-movement/section-clear
  on_sight: true
  says: [protéger]
- situation: Aiguille en dérangement
  answers: [Ni, Une aiguille]
  ends: ch-points-fault/symptom
  says: [protéger]
- situation: PN en dérangement
  answers: [Ni, Un passage]
  ends: ch-crossing-fault/guarded
  says: [protéger]
