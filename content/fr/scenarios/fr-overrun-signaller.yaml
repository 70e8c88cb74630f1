- situation: Le poste voit un train franchir un carré, sans train trip
  answers: [Pas de train trip, Carré, Autre mode, Pas encore]
  ends: fr-overrun/wait
  says: [arrêter ce train, Protéger]
  stop: true
- situation: Le train a été pris en train trip
  answers: [Le conducteur, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  stop: true
