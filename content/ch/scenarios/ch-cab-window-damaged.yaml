- situation: Fissure de 20 cm dans le pare-brise
  answers: [Vitre frontale]
  ends: go-on
  says: [80 km/h]
  vmax_kmh: 80
- situation: Vitre latérale tombée
  answers: [Vitre latérale]
  ends: go-on
  vmax_kmh: 80
- situation: Impact de 5 cm exactement
  answers: [Dommage]
  ends: no-limit
- situation: "Fissure de 20 cm dans le pare-brise ; avis au chef-circulation"
  answers: [Vitre frontale]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 80
