# reference case
- situation: Autorisé à franchir un EOA, plusieurs directions possibles
  answers: [Autre mode, Plusieurs, Possible, Hors VUT, Pas de dispense]
  ends: on-sight
  says: [IE 1, verbalement, direction, 30 km/h, Override]
  vmax_kmh: 30
  on_sight: true
- situation: Voie reconnue libre, direction donnée par le signal
  answers: [Autre mode, Une seule, Possible, Hors VUT, Dispense]
  ends: exempt
  says: [IE 1]
  never_says: [verbalement]
  vmax_kmh: 30
- situation: L’EOA reste infranchissable malgré l’IE 1
  answers: [Autre mode, Une seule, Impossible, Hors VUT, Pas de dispense]
  ends: on-sight
  says: [Aviser l’agent-circulation que, invalider la position, 30 km/h]
  vmax_kmh: 30
  on_sight: true
- situation: Franchissement à contre-sens sur VUT, l’Override reste à 30 km/h
  answers: [Autre mode, Une seule, Possible, À contre-sens, Dispense]
  ends: exempt
  says: [30 km/h, 70 km/h]
  vmax_kmh: 30
  running_kmh: 70
- situation: Signal fermé en mode LS
  answers: [Mode LS]
  ends: limited-supervision
  says: [n°007]
  never_says: [IE 1]
  stop: true
- situation: Une IE 1 ne met pas fin à l’arrêt dû à un danger
  after: [{procedure: fr-danger, answers: ["Conducteur : danger", Pas encore]}]
  answers: [Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: on-sight
  stop: true
- situation: L’IE 1 met fin à l’attente commencée devant le repère
  after:
    - procedure: fr-stopped-at-marker
      answers: [Premier, "Il ne les a pas, et l’agent-circulation répond", Le train]
  answers: [Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: on-sight
  vmax_kmh: 30
  on_sight: true
- situation: Repère franchi sans train trip, puis l’IE 1 arrive
  after: [{procedure: fr-overrun, answers: [Pas de train, "Carré, carré violet", Autre mode que LS, Pas encore]}]
  answers: [Autre mode que LS, "Une seule, ou la signalisation", "Possible : le symbole", "Hors VUT, ou sur VUT dans", Pas de dispense]
  ends: on-sight
  vmax_kmh: 30
  on_sight: true
- situation: Une IE 1 ne met pas fin à l’attente du secours
  after: [{procedure: fr-assistance, answers: [Il est attendu]}]
  answers: [Autre mode que LS, "Une seule, ou la signalisation", "Possible : le symbole", "Hors VUT, ou sur VUT dans", Pas de dispense]
  ends: on-sight
  stop: true
