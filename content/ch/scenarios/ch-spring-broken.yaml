- situation: Locomotive, un ressort hélicoïdal cassé
  answers: [Véhicule moteur, Un seul]
  ends: go-on
  says: [100 km/h, étiquettes]
  vmax_kmh: 100
- situation: Locomotive, les deux ressorts cassés
  answers: [Véhicule moteur, Les deux]
  ends: go-on
  says: [60 km/h]
  vmax_kmh: 60
- situation: Chandelle cassée, essieu libre
  answers: [Véhicule moteur, Une autre, Libre jeu pas]
  ends: go-on
  says: [30 km/h]
  vmax_kmh: 30
- situation: Chandelle cassée, essieu entravé
  answers: [Véhicule moteur, Une autre, Libre jeu entravé]
  ends: go-on
  says: [15 km/h]
  vmax_kmh: 15
- situation: Voiture, ressort hélicoïdal
  answers: [Voiture, Ressort hélicoïdal]
  ends: withdraw
  says: [100 km/h, Retirer]
  vmax_kmh: 100
- situation: Flexicoil, spire d’extrémité
  answers: [Voiture, "Flexicoil : spire d’extrémité"]
  ends: withdraw
  says: [100 km/h]
  vmax_kmh: 100
- situation: Rame automotrice, spire centrale d’un flexicoil
  answers: [Partie, "Flexicoil : spire cassée"]
  ends: withdraw
  says: [livret, 60 km/h]
  vmax_kmh: 60
- situation: Ressort à lames cassé
  answers: [Voiture, Ressort à lames]
  ends: set-aside
  says: [Différer]
  stop: true
- situation: Coussin d’air avarié
  answers: [Voiture, Suspension]
  ends: ch-air-suspension-fault/deck
- situation: "Locomotive, un ressort hélicoïdal cassé ; avis au chef-circulation"
  answers: [Véhicule moteur, Un seul]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 100
- situation: "Voiture, ressort hélicoïdal ; avis au chef-circulation"
  answers: [Voiture, Ressort hélicoïdal]
  ends: withdraw
  says: [Aviser le chef-circulation]
  vmax_kmh: 100
- situation: "Ressort à lames cassé ; avis au chef-circulation"
  answers: [Voiture, Ressort à lames]
  ends: set-aside
  says: [Aviser le chef-circulation]
  stop: true
- situation: Un ressort cassé est découvert sur un véhicule remis sur rails
  after: [{procedure: ch-rerailed-vehicle, answers: [Acheminement seul, Suspension intacte]}]
  answers: [Véhicule moteur, Un seul]
  ends: go-on
  vmax_kmh: 30
  stop: true
