- situation: Bras de retenue défectueux, endroit franchissable
  answers: [Il faut, Praticable, Les deux, Franchissable]
  ends: until-analysed
  says: [Protéger, pantographes abaissés, ordre 9]
- situation: Le mécanicien ne peut pas juger
  answers: [Il faut, Praticable, Les deux, Infranchissable]
  ends: close-track
  stop: true
- situation: Risque d’arracher le fil
  answers: [Il faut, Praticable, L’un]
  ends: hold
  stop: true
- situation: Fil à terre
  answers: [Il faut, Infranchissable]
  ends: close
  stop: true
- situation: Détour possible
  answers: [Le tronçon]
  ends: divert
