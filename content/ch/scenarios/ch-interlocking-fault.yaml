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
  ends: next-movement
  says: [service technique]
  never_says: [commande de secours]
- situation: Block en dérangement
  answers: [Ni, Un signal]
  ends: next-movement
  says: [protéger]
- situation: Aiguille en dérangement
  answers: [Ni, Une aiguille]
  ends: points
  says: [protéger]
- situation: PN en dérangement
  answers: [Ni, Un passage]
  ends: crossing
  says: [protéger]
