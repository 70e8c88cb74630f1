- situation: Une porte avariée, commande sélective
  answers: [Commande sélective, Au moins, Aucun de]
  ends: unrestricted
  says: [uniquement, Porte inutilisable, Pousser et tirer]
- situation: Commande non sélective, voisine en ordre
  answers: [Commande non, Aucune sur une, Passage assuré, Aucune autre]
  ends: until-end-of-day
  says: [les deux portes, 24 heures]
- situation: Voiture à deux étages fermée d’un côté
  answers: [Sans objet, Au moins, Voiture à deux étages]
  ends: until-end-of-day
- situation: Quatre portes voisines isolées d’un côté
  answers: [Sans objet, Au moins, Un de ces cas]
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
