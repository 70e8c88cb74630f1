- situation: Bielle d’accouplement déposée
  ends: go-on
  says: [Paralyser, 40 km/h]
  vmax_kmh: 40
