- situation: Aiguille en ordre, prise par la pointe
  answers: [Du personnel technique, En fin, Par la pointe]
  ends: technical
  says: [signaux de ralentissement, genre d’assentiment, avant chaque passage, 10 km/h]
  vmax_kmh: 10
- situation: Contrôlée par le mécanicien, prise par le talon
  answers: [Du personnel à, En fin, Par le talon]
  ends: technical
  says: [contre quittance, manœuvrée, 40 km/h]
  vmax_kmh: 40
- situation: Résultat peu clair
  answers: [Du personnel technique, Hors]
  ends: damaged
  stop: true
- situation: Aucun examen possible
  answers: [Personne]
  ends: not-inspected
  stop: true
