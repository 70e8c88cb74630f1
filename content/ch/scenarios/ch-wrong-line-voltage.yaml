- situation: Locomotive enclenchée sous un autre système
  ends: workshop
  says: [Ne plus enclencher, ateliers industriels]
  stop: true
- situation: "Locomotive enclenchée sous un autre système ; avis au chef-circulation"
  ends: workshop
  says: [Aviser le chef-circulation]
  stop: true
