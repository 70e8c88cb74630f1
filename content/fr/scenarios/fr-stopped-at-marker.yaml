- situation: Second train en niveau 1 sans signalisation au sol
  answers: ["Derrière une autre circulation, niveau 1"]
  ends: queue-level-1
  says: [premier]
- situation: Second train en niveau 2, une MA en OS apparaît
  answers: ["Derrière une autre circulation, niveau 2"]
  ends: queue-level-2
  says: [mode OS, Attendre]
- situation: Nord du Mans, sans information pour repartir
  answers: [Premier, "Il ne les a pas, et l’agent-circulation répond", Rien, Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: [reconnaître, IE 1]
  vmax_kmh: 30
  on_sight: true
- situation: Le franchissement ne peut pas être autorisé
  answers: [Premier, "Il ne les a pas, et l’agent-circulation répond", Le train]
  ends: wait
  says: [arrêt]
  stop: true
- situation: Le DMI permet de repartir
  answers: [Premier, Le conducteur]
  ends: restart
  says: [DMI]
- situation: Personne ne répond
  answers: [Premier, "Il ne les a pas, et l’agent-circulation est", Niveau 1 sans]
  ends: fr-no-contact/wait
  says: [impossible]
  stop: true
