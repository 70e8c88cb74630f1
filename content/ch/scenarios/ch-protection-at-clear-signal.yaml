- situation: Avertissement inattendu à un signal ouvert
  answers: [« Arrêt]
  ends: wait
  says: [immédiatement, quittance]
  stop: true
- situation: Dérangement annoncé
  answers: [Il a réagi]
  ends: crossings
  says: [ne pas arrêter, passage à niveau]
  never_says: [immédiatement]
- situation: Erreur affichée à un signal
  answers: [Seulement]
  ends: crossings
  says: [chef-circulation]
