- situation: Un collaborateur contrôle à quai
  answers: [Garer, Un collaborateur]
  ends: stable
  says: [annonce de prêt]
- situation: Contrôle en voie de garage, train vide
  answers: [Garer, Personne, Train vide]
  ends: empty
  says: [voie de garage]
- situation: Un voyageur dort encore en voie de garage
  answers: [Garer, Personne, Voyageurs]
  ends: escort
  says: [zone de danger, à quai]
- situation: Retrait d’un module
  answers: [Retirer]
  ends: modules
  says: [aucun voyageur]
- situation: L’accompagnateur contrôle le train et l’annonce vide
  answers: [Garer, L’accompagnateur]
  ends: stable
  says: [annoncer au mécanicien]
