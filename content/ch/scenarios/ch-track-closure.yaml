- situation: Interdiction protégée à l’enclenchement
  answers: [Interdire, Aucun]
  ends: closed
  stop: true
  says: [ordre à protocoler, Protéger, Confirmer]
  never_says: [Faire couvrir]
- situation: L’enclenchement ne permet pas de protéger la voie
  answers: [Interdire, Au moins]
  ends: closed
  stop: true
  says: [Faire couvrir, Confirmer]
- situation: Le chantier demande une vitesse réduite
  answers: [Convenir]
  ends: confirm-measures
  says: [Protéger, Confirmer]
