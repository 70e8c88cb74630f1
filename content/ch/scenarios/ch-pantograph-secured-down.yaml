- situation: Pantographe attaché sur place
  answers: [Seulement]
  ends: go-on
  says: [80 km/h]
  vmax_kmh: 80
- situation: Pantographe assuré en atelier
  answers: [Assuré]
  ends: go-on
  says: [Avis au personnel, informer le chef-circulation]
  never_says: [80 km/h]
- situation: "Pantographe attaché sur place ; avis au chef-circulation"
  answers: [Seulement]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 80
