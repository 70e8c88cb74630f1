- situation: Attelage UIC, ordre clair
  answers: [Attelage UIC, Ordre clair]
  ends: doors
  says: [sans arrêt préalable, accostage terminé]
- situation: Attelage automatique, jonction prévue
  answers: [Attelage automatique, Prévu, Tous]
  ends: doors
- situation: Jonction prévue, l’autre rame n’est pas prête
  answers: [Attelage automatique, Prévu, L’un]
  ends: stop-first
