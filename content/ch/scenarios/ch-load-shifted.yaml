- situation: Une caisse a glissé et a pu être arrimée de nouveau
  answers: [En place]
  ends: go-on
  says: [Ne pas partir, chef-circulation, remettre le chargement]
- situation: Des grumes dépassent et ne peuvent pas être replacées
  answers: [Pas assuré]
  ends: technical
  stop: true
- situation: Il faudrait monter sur le wagon, sous la ligne de contact
  answers: [Pas assuré]
  ends: technical
  says: [ligne de train, ne monter sur le chargement, à la terre, remettre le chargement]
  stop: true
