- situation: Collision avec un cerf, sans dégât
  answers: [Freins en ordre]
  ends: go-on
  says: [I-30111, dégât visible, essai de frein simplifié, souillures]
- situation: Une pièce arrachée pend sous la caisse
  answers: [Irrégularité]
  ends: forbidden
  stop: true
- situation: Dégât difficile à apprécier
  answers: [Impossible]
  ends: ask-technical
  stop: true
