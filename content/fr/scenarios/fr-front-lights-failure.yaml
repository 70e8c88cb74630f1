- situation: Feux éteints en plein jour
  answers: [Bonne]
  ends: horn
  says: [Aviser, vitesse maximale permise, siffler]
- situation: De nuit, avec une lanterne
  answers: [Obscurité, Feu portatif]
  ends: horn
  says: [vitesse admise, lieu le plus proche, siffler]
- situation: Dans le brouillard, sans lanterne
  answers: [Obscurité, Pas de feu, Rien]
  ends: wait
  says: [Ne pas continuer]
  stop: true
- situation: Sans lanterne, ordre de dégager la ligne
  answers: [Obscurité, Pas de feu, De continuer]
  ends: horn
  says: [dégager la ligne, siffler]
- situation: Avertisseur muet, puis plus aucun feu avant
  after: [{procedure: fr-horn-failure, answers: [Aucun son]}]
  answers: ["Bonne, de jour"]
  ends: horn
  conditions: [Ni feux avant ni avertisseur]
