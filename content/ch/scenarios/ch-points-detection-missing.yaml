- situation: Aiguille en ordre, prise par la pointe
  answers: [Du personnel technique, En fin, Par la pointe, Signaux non, Les deux, Premier, Un train, Par l’ordre 1]
  ends: technical
  on_sight: true
  says: [avant chaque passage, 10 km/h, signaler leur absence, genre d’assentiment, ordre 1]
  vmax_kmh: 10
- situation: Contrôlée par le mécanicien, prise par le talon
  answers: [Du personnel à, En fin, Par le talon, Signaux posés]
  ends: ch-fault-section-movement/section-clear
  never_says: [leur absence]
  on_sight: true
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
