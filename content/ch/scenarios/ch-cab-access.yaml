- situation: Collègue avec autocollant cab
  answers: [Autorisation, Personne formée, 4 au plus]
  ends: admitted
  says: [but, à l’arrêt]
- situation: Voyageur curieux
  answers: [Pas]
  ends: no-permit
- situation: Invité autorisé, seul et sans formation
  answers: [Autorisation, Sans formation et]
  ends: no-escort
- situation: Cinquième personne
  answers: [Autorisation, Personne formée, "Plus de 4, sans"]
  ends: too-many
  says: [4 personnes]
- situation: Cinquième personne admise par l’expert
  answers: [Autorisation, Personne formée, "Plus de 4, sur"]
  ends: admitted
