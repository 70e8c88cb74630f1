- situation: Le train peut être réattelé
  answers: [Elles]
  ends: go-on
  says: [Protéger, robinet, assentiment]
- situation: Wagons abandonnés, avec accord
  answers: [Une partie, Accord]
  ends: go-on-part
  says: [dérive]
- situation: Wagons abandonnés, sans liaison
  answers: [Une partie, Pas]
  ends: go-on-part
  says: [prochain signal principal]
  stop: true
