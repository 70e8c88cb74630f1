- situation: Les haut-parleurs d’une voiture sont muets
  answers: [Sonorisation]
  ends: always-stop
- situation: Un voyageur a pressé le bouton
  answers: [Tous, Au moins]
  ends: stop
- situation: Quai vide, aucune demande
  answers: [Tous, Aucun]
  ends: pass
