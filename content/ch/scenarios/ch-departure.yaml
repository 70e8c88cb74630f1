- situation: Train accompagné, l’accompagnateur ferme
  answers: [Rien, Train accompagné, Fermeture par, Témoin éteint]
  ends: depart
  says: [15 secondes, heure de départ]
  never_says: [7 secondes]
- situation: Le mécanicien ferme sans voir l’accompagnateur
  answers: [Clignotants, Train accompagné, Matériel sans, Impossible, Témoin éteint]
  ends: depart
  says: [Ne pas mettre le train en mouvement, 7 secondes, verrouillage]
- situation: Train non accompagné en courbe, sans fermeture forcée, une porte reste ouverte
  answers: [Rien, Train non, Ni l’un, Une porte, Témoin toujours]
  ends: ch-door-lamp/result
  says: [50 secondes, libérer les portes, verrouillage, marchepieds, interdit]
  stop: true
- situation: Train non accompagné avec fermeture forcée
  answers: [Rien, Train non, Fermeture forcée, Portes fermées, Témoin éteint]
  ends: depart
  says: [50 secondes, verrouillage, assentiment, fermeture des portes]
  never_says: [haut-parleurs]
- situation: Une porte coincée est refermée sur place
  answers: [Rien, Train non, Fermeture forcée, Une porte, Témoin éteint]
  ends: depart
  says: [Aller contrôler]
- situation: Départ d’une gare dont le signal de groupe est caché par une courbe
  answers: [Rien, Train non, Fermeture forcée, Portes fermées, Témoin éteint]
  ends: depart
  says: [signal de groupe, confirmation de l’assentiment, 40 km/h]
