- situation: Véhicule libéré par le service technique
  answers: [Remise]
  ends: in-service
- situation: Acheminement, suspension intacte
  answers: [Acheminement, Suspension]
  ends: transfer
  says: [40 km/h]
  vmax_kmh: 40
  stop: true
- situation: Acheminement, ressort cassé
  answers: [Acheminement, Élément]
  ends: transfer
  says: [30 km/h]
  vmax_kmh: 30
  stop: true
- situation: Service technique pas encore joint
  answers: [Pas encore]
  ends: wait
  says: [40 km/h, 30 km/h, assentiment du service technique]
  stop: true
- situation: Véhicule inapte
  answers: [Véhicule inapte]
  ends: unfit
  stop: true
- situation: Le ressort cassé était connu avant l’acheminement
  after: [{procedure: ch-spring-broken, answers: [Véhicule moteur, Un seul]}]
  answers: [Acheminement seul, Élément]
  marks: [Élément]
  ends: transfer
  vmax_kmh: 30
  stop: true
- situation: L’assentiment attendu arrive, sans restrictions
  after: [{procedure: ch-rerailed-vehicle, answers: [Pas encore]}]
  answers: [Remise en service]
  ends: in-service
- situation: Acheminé avec un ressort cassé, le véhicule est réparé et remis en service
  after: [{procedure: ch-rerailed-vehicle, answers: [Acheminement, Élément]}]
  answers: [Remise en service]
  ends: in-service
