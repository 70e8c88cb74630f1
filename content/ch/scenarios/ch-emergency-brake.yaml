# reference case
- situation: Un voyageur tire le frein d’alarme dans un tunnel
  answers: ["Pas de déraillement, le train continue", Accompagné]
  ends: danger-over
  says: [Arrêter immédiatement, permis, ponter, Jamais en cas de déraillement, 80 km/h, prochain endroit approprié, accompagnateur et aux voyageurs, chef-circulation]
  vmax_kmh: 80
# reference case
- situation: Frein d’alarme tiré dans un tunnel après un déraillement
  answers: [Déraillement]
  ends: stay
  says: [Déclencher la ligne de train, climatisation, Immobiliser, Ne pas ponter, appel d’urgence]
  never_says: [80 km/h]
  stop: true
- situation: Train non accompagné arrêté à quai par le frein d’alarme
  answers: ["Pas de déraillement, le train s’arrête", Non accompagné, Tout danger]
  ends: go-on
  says: [ligne de train, climatisation, Libérer les portes]
  never_says: [80 km/h]
- situation: Le train s’arrête sur un pont, sans pontage
  answers: ["Pas de déraillement, le train s’arrête", Accompagné, Un danger]
  ends: hold
  stop: true
  says: [chef-circulation]
  never_says: [80 km/h, Libérer les portes]
- situation: Frein ponté sur un pont, puis arrêt à quai d’un train non accompagné
  answers: ["Pas de déraillement, le train continue", Non accompagné, Tout danger]
  ends: go-on
  says: [ponter, 80 km/h, ligne de train, climatisation, Arrêter le train, Libérer les portes]
- situation: Le frein d’alarme est tiré parce qu’une voiture a déraillé sous la ligne de contact
  answers: [Déraillement]
  ends: stay
  says: [Immobiliser, Abaisser aussitôt le pantographe, quitter la cabine]
  stop: true
