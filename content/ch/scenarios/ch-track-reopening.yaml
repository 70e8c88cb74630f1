- situation: Voie libre à la fin de la nuit
  answers: [Une interdiction, Aucun]
  ends: ended
  says: [causes, signaux d’arrêt, praticable, Lever]
- situation: Des wagons de ballast restent en gare
  answers: [Une interdiction, "Des véhicules, en gare"]
  ends: ended
  says: [contre quittance, Lever]
- situation: La bourreuse est encore en ligne
  answers: [Une interdiction, Des véhicules en pleine]
  ends: not-yet
  says: [reste interdite]
  never_says: [Lever]
- situation: Le chantier n’a plus besoin d’annonces
  answers: [Une restriction]
  ends: ended
  says: [ordre à protocoler, Lever]
