- situation: Neige légère
  answers: [Cela peut]
  ends: cycle
  says: [régulièrement]
- situation: Neige lourde qui ne tombera pas
  answers: [C’est]
  ends: support
  says: [immédiatement]
