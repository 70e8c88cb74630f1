- situation: Porte ouverte en marche, refermée
  answers: [Une porte est ouverte, Porte fermée et]
  ends: closed
  says: [immédiatement, Refermer]
- situation: Lampe rouge allumée
  answers: [La lampe, "Allumage bref, en tunnel"]
  ends: ch-door-lamp/go-on
- situation: Marchepied sorti
  answers: [Un marchepied, Toujours]
  ends: ch-door-step-fault/withdraw
  stop: true
- situation: Porte bloquée
  answers: [Une porte est avariée]
  ends: ch-door-isolation/control
- situation: Vitre de porte brisée
  answers: [La vitre]
  ends: ch-coach-window-damaged/pane
- situation: "Porte ouverte en marche, refermée ; avis au chef-circulation"
  answers: [Une porte est ouverte, Porte fermée et]
  ends: closed
  says: [Aviser le chef-circulation]
- situation: Porte refermée, lampe toujours allumée, voyageurs à bord
  answers: [Une porte est ouverte, "Porte fermée, mais"]
  ends: ch-door-lamp/result
  says: [Arrêter, ne peut pas continuer, des deux côtés]
  stop: true
- situation: Une porte avariée s’ouvre en marche ; une fois isolée, la lampe reste allumée
  answers: [Une porte est ouverte, Porte avariée, Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a, Allumage continu]
  ends: ch-door-lamp/result
  says: [Isoler, ne peut pas continuer]
  stop: true
