- situation: Interdiction protégée à l’enclenchement
  answers: [Interdire, Aucun]
  ends: closed
  says: [ordre à protocoler, Protéger, Confirmer]
  never_says: [Faire couvrir]
- situation: L’enclenchement ne permet pas de protéger la voie
  answers: [Interdire, Au moins]
  ends: closed
  says: [Faire couvrir, Confirmer]
- situation: Le chantier demande une vitesse réduite
  answers: [Convenir]
  ends: confirm-measures
  says: [Protéger, Confirmer]
- situation: Un train change de voie et le chantier répond
  answers: [Transmettre, Chantier atteint]
  ends: notify
  says: [ordre à protocoler]
- situation: Le chantier ne répond pas avant un train
  answers: [Transmettre, "Injoignable, avec un train"]
  ends: on-sight
  says: [marche à vue]
  on_sight: true
- situation: Le chantier ne répond pas avant une manœuvre en gare
  answers: [Transmettre, "Injoignable, avec une"]
  ends: on-sight-shunting
  says: [contre quittance]
  on_sight: true
