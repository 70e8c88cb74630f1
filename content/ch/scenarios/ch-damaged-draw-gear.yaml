- situation: Tampon arraché à l’arrière du dernier véhicule
  answers: [Côté]
  ends: at-rear
  says: [un seul véhicule]
- situation: Le côté avarié est tourné vers le train
  answers: [Impossible]
  ends: turn
  says: [60 km/h, Tourner ou différer]
  vmax_kmh: 60
- situation: Véhicule avarié d’un côté, et non freiné
  answers: ["Véhicule non freiné, côté", Pas de, "Train-navette, tout"]
  ends: ch-unbraked-tail-vehicle/forbidden
  stop: true
