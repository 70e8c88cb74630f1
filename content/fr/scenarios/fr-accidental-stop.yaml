# reference case
- situation: Niveau 1, fin du canton non atteinte après 3 km
  answers: [Niveau 1, Au moins]
  ends: long-block
  says: [marche normale, 160 km/h, dernier véhicule]
  vmax_kmh: 160
- situation: Niveau 1, le train va repartir
  answers: [Niveau 1, Encore, Hors VUT]
  ends: after-distance
  says: [DMI, Marcher à vue, mode SR]
  vmax_kmh: 30
  on_sight: true
- situation: Niveau 1, à contre-sens sur VUT
  answers: [Niveau 1, Encore, À contre-sens]
  ends: after-distance
  says: [70 km/h]
  vmax_kmh: 70
  on_sight: true
- situation: Niveau 1, canton terminé
  answers: [Niveau 1, Fin]
  ends: block-ended
  says: [prend fin]
- situation: Arrêt accidentel en niveau 2
  answers: [Niveau 2]
  ends: level-2
  says: [DMI]
  never_says: [à vue]
- situation: Après 4 km, la tête a quitté le canton mais pas la queue
  answers: [Niveau 1, "Au moins 3 kilomètres parcourus dans ce canton, que le dernier véhicule"]
  ends: long-block
  vmax_kmh: 160
- situation: Après 3 km, la marche à vue et les 30 km/h de l’arrêt prennent fin
  after: [{procedure: fr-accidental-stop, answers: [Niveau 1, Encore, Hors VUT]}]
  answers: [Niveau 1, Au moins]
  ends: long-block
  vmax_kmh: 160
