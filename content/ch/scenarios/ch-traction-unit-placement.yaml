- situation: Locomotives en tête, au milieu et en queue
  answers: [3 endroits, Tous]
  ends: allowed
- situation: Un secours ajoute un quatrième endroit
  answers: ["Plus de 3 endroits, à"]
  ends: slow
  says: [40 km/h]
  vmax_kmh: 40
- situation: Conduite générale interrompue par un dérangement
  answers: [3 endroits, Un véhicule]
  ends: slow
  says: [40 km/h]
  vmax_kmh: 40
- situation: Train formé avec quatre endroits
  answers: ["Plus de 3 endroits, sans"]
  ends: rearrange
  stop: true
- situation: Deux endroits, dont une Loc Q de 120 t
  answers: [3 endroits, Tous]
  ends: allowed
  says: [Loc Q, 80 km/h]
  never_says: [normalement]
