- situation: Le train peut être réattelé
  answers: [Elles, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [Protéger, robinet, assentiment]
- situation: Wagons abandonnés, avec accord
  answers: [Une partie, Accord, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [dérive]
- situation: Wagons abandonnés, sans liaison
  answers: [Une partie, Pas, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [prochain signal principal]
  stop: true
