- situation: Une porte avariée, commande sélective
  answers: [Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a]
  ends: unrestricted
  says: [uniquement, Porte inutilisable, Pousser et tirer, sans restriction de ce fait]
- situation: Commande non sélective, voisine en ordre
  answers: [Commande non, Aucune sur une, Passage assuré, Aucune autre]
  ends: until-end-of-day
  says: [les deux portes, 24 heures]
- situation: Voiture à deux étages fermée d’un côté
  answers: [Sans objet, Au moins, Voiture à deux étages, Trois au plus]
  ends: until-end-of-day
- situation: Quatre portes voisines isolées d’un côté
  answers: [Sans objet, Au moins, Voitures à deux portes, Quatre ou plus]
  ends: no-passengers
- situation: Toutes les portes isolées, voisine en ordre
  answers: [Sans objet, Aucune sur toute, Passage assuré, Aucune autre]
  ends: until-end-of-day
- situation: Toutes les portes isolées, voisine inaccessible
  answers: [Sans objet, Aucune sur toute, Passage impossible]
  ends: no-passengers
- situation: WRm, une porte voisine isolée
  answers: [Sans objet, La voiture n’a, Pas toutes, Aucune autre]
  ends: until-end-of-day
- situation: Une seule porte isolée, sur la plate-forme voisine d’un WRm
  answers: [Commande sélective, Au moins, Aucun de, Une voiture sans portes]
  ends: until-end-of-day
  says: [24 heures]
- situation: Une porte isolée sur la plate-forme par où l’on évacue une voiture aux portes toutes isolées
  answers: [Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante n’a]
  ends: no-passengers
- situation: Exactement trois portes voisines isolées d’un côté
  answers: [Sans objet, Au moins, Voitures à deux portes, Trois au plus]
  ends: until-end-of-day
- situation: Rame automotrice, deux portes voisines isolées d’un côté
  answers: [Sans objet, Au moins, Rame automotrice, Trois au plus]
  ends: until-end-of-day
- situation: Plus de la moitié des portes d’un côté isolées
  answers: [Sans objet, Au moins, Partie de train, Trois au plus]
  ends: until-end-of-day
- situation: Quatre portes voisines sur six, comptées comme plus de la moitié
  answers: [Sans objet, Au moins, Partie de train, Quatre ou plus]
  ends: no-passengers
- situation: Trois portes voisines isolées, et une quatrième de l’autre côté
  answers: [Sans objet, Au moins, Voitures à deux portes, Moins que cela]
  ends: no-passengers
