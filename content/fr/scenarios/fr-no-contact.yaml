- situation: Pas de réponse devant un carré
  answers: [Niveau 1 avec]
  ends: lineside-rules
  says: [n°007]
- situation: Pas de réponse en niveau 2
  answers: [Niveau 1 sans]
  ends: wait
  says: [attendre]
  stop: true
