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
- situation: Un cerf vient d’être heurté
  answers: [Freins en ordre]
  ends: go-on
  says: [s’arrêter, appel d’urgence, ligne de train, chef-circulation, enregistrements tachygraphiques, essai de frein]
- situation: Le train n’est pas encore contrôlé
  answers: []
  ends: result
  stop: true
- situation: Un bloc de rocher a touché le chasse-corps et la vitre frontale
  answers: []
  ends: result
  says: [80 mm, vitre]
  stop: true
