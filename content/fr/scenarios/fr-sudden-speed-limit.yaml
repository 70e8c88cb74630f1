# reference case
- situation: Limitation inopinée, le train a subi un train trip
  answers: [Il repart]
  ends: until-lifted
  says: [conditions de l’itinéraire, IE 2]
  never_says: [OCAR]
# reference case
- situation: Limitation inopinée, autre train
  answers: ["Autre train, sans"]
  ends: until-lifted
  says: [itinéraire, OCAR, dépêche]
  never_says: [IE 2]
- situation: Limitation saisie dans le dispositif du niveau 2
  answers: ["Autre train, ligne"]
  ends: until-lifted
  says: [pas systématique]
