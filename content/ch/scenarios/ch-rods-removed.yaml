- situation: Bielle d’accouplement déposée
  ends: go-on
  says: [Paralyser, 40 km/h]
  vmax_kmh: 40
- situation: "Bielle d’accouplement déposée ; avis au chef-circulation"
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 40
