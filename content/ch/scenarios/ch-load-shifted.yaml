- situation: Une caisse a glissé et a pu être arrimée de nouveau
  answers: [En place]
  ends: go-on
  says: [Ne pas partir, chef-circulation, remettre le chargement]
- situation: Des grumes dépassent et ne peuvent pas être replacées
  answers: [Pas assuré]
  ends: technical
  stop: true
