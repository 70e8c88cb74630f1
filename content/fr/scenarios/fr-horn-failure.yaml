- situation: Un ton sur deux est muet
  answers: [Au moins]
  ends: normal
  never_says: [passage à niveau]
- situation: Avertisseur muet
  answers: [Aucun]
  ends: to-repair
  says: [Aviser, vitesse admise, passage à niveau, réparer]
- situation: L’avertisseur se tait sur un train retenu sans feux avant
  after: [{procedure: fr-front-lights-failure, answers: [Obscurité, Pas de feu, Rien]}]
  answers: [Aucun]
  ends: to-repair
  stop: true
- situation: Plus aucun feu avant, puis avertisseur muet
  after: [{procedure: fr-front-lights-failure, answers: ["Bonne, de jour"]}]
  answers: [Aucun son]
  ends: to-repair
  conditions: [Ni feux avant ni avertisseur]
