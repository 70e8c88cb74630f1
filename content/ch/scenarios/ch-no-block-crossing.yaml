- situation: Le train croiseur est entré avec son signal de queue
  answers: [Convoi opposé]
  ends: go
  says: [même sans arrêt, ne retient plus]
- situation: Le train croiseur porte la cible verte et blanche
  answers: [Pas encore]
  ends: stay
  says: [dernière partie]
  stop: true
- situation: La queue est invisible et le chef-circulation ne répond pas
  answers: [Impossible, Pas de]
  ends: stay
  says: [Ne pas continuer]
  stop: true
