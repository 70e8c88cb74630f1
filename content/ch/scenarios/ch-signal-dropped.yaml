- situation: Arrêt au-delà du signal
  answers: ["Après le signal, sans"]
  ends: consent
  says: [immédiatement, contre quittance]
- situation: Arrêt devant le signal
  answers: [Avant]
  ends: before
  stop: true
- situation: Le signal retombé a provoqué un Trip
  answers: ["Après le signal, avec"]
  ends: ch-l1-c-trip/acknowledge-ls
  on_sight: true
