# reference case
- situation: Feux tous éteints de nuit, sans feu portatif
  answers: [Aucun, Obscurité, Pas de feu, Pas d’instruction]
  ends: report-stopped
  says: [chef-circulation, Ne pas poursuivre, instruction formelle, Helpdesk]
  stop: true
# reference case
- situation: De nuit, ordre de libérer la voie
  answers: [Aucun, Obscurité, Pas de feu, Instruction]
  ends: whistle
  says: [chef-circulation, libérer la voie, siffler]
  stop: true
- situation: De nuit avec un feu portatif
  answers: [Aucun, Obscurité, Feu portatif]
  ends: whistle
  says: [ralentir]
  stop: true
- situation: De jour par temps clair
  answers: [Aucun, Bonne]
  ends: whistle
  says: [vitesse autorisée]
  stop: true
- situation: Un seul feu éteint
  answers: [Au moins]
  ends: partial
- situation: Arrêté de nuit sans feu, le train reçoit l’instruction de libérer la voie
  after: [{procedure: ch-front-lights-failure, answers: [Aucun, Obscurité, Pas de feu, Pas d’instruction]}, {procedure: ch-horn-failure, answers: [Le sifflet]}]
  answers: [Aucun, Obscurité, Pas de feu, Instruction]
  ends: whistle
  on_sight: true
  stop: true
- situation: Sifflet muet, puis plus aucun feu avant
  after: [{procedure: ch-horn-failure, answers: ["Le sifflet, ou les deux"]}]
  answers: [Aucun feu blanc, Bonne visibilité]
  ends: whistle
  on_sight: true
  stop: true
  conditions: [Ni feux avant ni sifflet]
