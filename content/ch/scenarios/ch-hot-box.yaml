- situation: Boîte chaude sur la locomotive
  answers: [Sur un véhicule moteur]
  ends: go-on
  says: [30 km/h]
  vmax_kmh: 30
- situation: Boîte très chaude vue sur une voiture
  answers: [Sur un véhicule remorqué]
  ends: set-aside
  says: [30 km/h, prochaine gare appropriée, Différer, queue]
  vmax_kmh: 30
  stop: true
- situation: Alarme d’une ICT
  answers: [Par une]
  ends: detector
  says: [gestionnaire de l’infrastructure]
  vmax_kmh: 30
- situation: "Boîte chaude sur la locomotive ; avis au chef-circulation"
  answers: [Sur un véhicule moteur]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 30
- situation: "Boîte très chaude vue sur une voiture ; avis au chef-circulation"
  answers: [Sur un véhicule remorqué]
  ends: set-aside
  says: [Aviser le chef-circulation]
  vmax_kmh: 30
  stop: true
- situation: Frein paralysé sans essai, puis boîte chaude
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un, Les deux sont, Essai impossible, Cause certaine, Ils suffisent]}]
  answers: [Sur un véhicule remorqué]
  ends: set-aside
  vmax_kmh: 30
  stop: true
