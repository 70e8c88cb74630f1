- situation: Arrêt au-delà du signal
  answers: [Après]
  ends: consent
  says: [immédiatement, contre quittance, aide-mémoire C]
- situation: Arrêt devant le signal
  answers: [Avant]
  ends: before
  stop: true
