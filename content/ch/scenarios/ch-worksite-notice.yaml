- situation: Un train change de voie et le chantier répond
  answers: [Chantier atteint]
  ends: notify
  says: [ordre à protocoler]
- situation: Le chantier ne répond pas avant un train
  answers: ["Injoignable, avec un train"]
  ends: on-sight
  says: [marche à vue]
  on_sight: true
- situation: Le chantier ne répond pas avant une manœuvre en gare
  answers: ["Injoignable, avec une"]
  ends: on-sight-shunting
  says: [contre quittance]
  on_sight: true
