- situation: Une personne a été heurtée mortellement
  answers: []
  ends: ch-preserve-scene/investigators
  says: [chef-circulation, aucun blessé, Recouvrir, poursuite pénale]
