- situation: Aiguille sans verrouillage
  answers: [Elle ne se]
  ends: ch-fault-section-movement/section-clear
  on_sight: true
  says: [Protéger]
- situation: Contrôle manquant
  answers: [Le contrôle]
  ends: ch-points-detection-missing/who-inspects
- situation: Position inconnue
  answers: [Sa position]
  ends: ch-points-position-unknown/result
- situation: Talonnage
  answers: [Elle a]
  ends: ch-points-trailed/rack
- situation: Ballast dans la lame
  answers: [Elle ne tourne, Un corps]
  ends: obstructed
  says: [position de départ]
- situation: Verrouillée, rien n’approche
  answers: [Elle ne tourne, Elle est, Les deux]
  ends: unlock
- situation: Verrouillée, un train approche
  answers: [Elle ne tourne, Elle est, L’un]
  ends: keep-locked
- situation: Occupation fausse, vue libre
  answers: [Elle ne tourne, L’ELV, Libre]
  ends: ch-fault-section-movement/section-clear
  on_sight: true
- situation: Occupation non contrôlée
  answers: [Elle ne tourne, L’ELV, Pas de]
  ends: do-not-throw
- situation: Fusible remplacé
  answers: [Elle ne tourne, Le courant, Courant]
  ends: restored
  says: [fusibles]
- situation: Panne de courant durable
  answers: [Elle ne tourne, Le courant, Toujours, Elle tourne, Le contrôle]
  ends: ch-points-detection-missing/who-inspects
  says: [Assurer, manivelle]
- situation: Manivelle sans effet
  answers: [Elle ne tourne, Le courant, Toujours, Même]
  ends: other
  says: [service technique]
- situation: Tournée à la manivelle, l’aiguille a son contrôle
  answers: [Elle ne tourne, Le courant, Toujours, Elle tourne, Contrôle présent]
  ends: cranked-detected
