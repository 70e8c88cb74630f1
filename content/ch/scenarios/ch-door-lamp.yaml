- situation: Scintillement en tunnel
  answers: ["Allumage bref, en tunnel"]
  ends: go-on
  never_says: [Ralentir]
- situation: Scintillement en pleine voie
  answers: ["Allumage bref, dans", Lampe éteinte]
  ends: reduced
  says: [Ralentir]
- situation: Scintillement dû à une porte ouverte
  answers: ["Allumage bref, dans", Une porte, Porte fermée et]
  ends: closed
  says: [immédiatement, Refermer]
- situation: Porte ouverte et avariée
  answers: [Une porte, Porte avariée, Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a, Lampe éteinte]
  ends: closed
- situation: Lampe continue, tout est fermé
  answers: [Allumage continu, Portes toutes, Contrôle assuré]
  ends: until-end-of-day
  says: [des deux côtés, Avant chaque départ, 24 heures]
- situation: Lampe continue, marchepied sorti
  answers: [Allumage continu, Un marchepied, Toujours]
  ends: ch-door-step-fault/withdraw
  stop: true
- situation: Lampe continue, pas de contrôle aux arrêts
  answers: [Allumage continu, Portes toutes, Contrôle pas]
  ends: forbidden
  says: [voyageurs]
  stop: true
- situation: Contrôle des portes défectueux, lampe éteinte, une porte trouvée ouverte puis refermée
  answers: [Allumage continu, Une porte, "Porte fermée, mais lampe toujours allumée ou contrôle des portes défectueux", Portes toutes, Contrôle assuré]
  ends: until-end-of-day
  says: [Refermer, Avant chaque départ, 24 heures]
- situation: Lampe continue, contrôle possible d’un seul côté
  answers: [Allumage continu, Contrôle impossible]
  ends: forbidden
  stop: true
- situation: Train vide, lampe continue, portes impossibles à contrôler
  answers: [Allumage continu, Contrôle impossible]
  ends: forbidden
  says: [ni à vide]
  stop: true
- situation: "Scintillement dû à une porte ouverte ; avis au chef-circulation"
  answers: ['Allumage bref, dans', Une porte, Porte fermée et]
  ends: closed
  says: [Aviser le chef-circulation]
- situation: "Lampe continue, pas de contrôle aux arrêts ; avis au chef-circulation"
  answers: [Allumage continu, Portes toutes, Contrôle pas]
  ends: forbidden
  says: [Aviser le chef-circulation]
  stop: true
- situation: Marchepied rentré et porte isolée, la lampe s’éteint
  answers: [Allumage continu, Un marchepied, Entièrement, Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a, Lampe éteinte]
  ends: closed
  says: [ne peut pas continuer, Isoler le marchepied, n’interdit pas]
- situation: Porte isolée, mais la lampe reste allumée
  answers: [Une porte, Porte avariée, Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a, Allumage continu]
  ends: result
  stop: true
- situation: Train vide, lampe continue, portes pas encore contrôlées
  answers: [Allumage continu]
  ends: result
  says: [ni à vide, des deux côtés]
  stop: true
