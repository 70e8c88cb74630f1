# reference case
- situation: Un voyageur tire le frein d’alarme dans un tunnel
  answers: ["Pas de déraillement, l’arrêt tomberait", Il continue, Accompagné]
  ends: reset
  says: [Arrêter immédiatement, hors déraillement, permis, ponter, 80 km/h, prochain endroit approprié, accompagnateur et aux voyageurs, chef-circulation]
  vmax_kmh: 80
# reference case
- situation: Frein d’alarme tiré dans un tunnel après un déraillement
  answers: [Déraillement]
  ends: stay
  says: [Immobiliser, Ne pas ponter]
  never_says: [80 km/h]
  stop: true
- situation: Train non accompagné arrêté à quai par le frein d’alarme
  answers: ["Pas de déraillement, l’arrêt se fait", Non accompagné]
  ends: reset
  says: [ligne de train, climatisation, Libérer les portes]
  never_says: [80 km/h]
- situation: Le train s’arrête sur un pont, sans pontage
  answers: ["Pas de déraillement, l’arrêt tomberait", Il s’arrête, Accompagné]
  ends: reset
  says: [chef-circulation]
  never_says: [80 km/h, Libérer les portes]
