- situation: Locomotive enclenchée sous un autre système
  ends: workshop
  says: [Ne plus enclencher, ateliers industriels]
  stop: true
