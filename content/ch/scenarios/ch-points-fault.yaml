- situation: Aiguille sans verrouillage
  answers: [Elle ne se]
  ends: core
  says: [Protéger]
- situation: Contrôle manquant
  answers: [Le contrôle]
  ends: detection
- situation: Position inconnue
  answers: [Sa position]
  ends: unknown
- situation: Talonnage
  answers: [Elle a]
  ends: trailed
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
  ends: emergency-throw
- situation: Occupation non contrôlée
  answers: [Elle ne tourne, L’ELV, Pas de]
  ends: do-not-throw
- situation: Fusible remplacé
  answers: [Elle ne tourne, Le courant, Courant]
  ends: restored
  says: [fusibles]
- situation: Panne de courant durable
  answers: [Elle ne tourne, Le courant, Toujours, Elle tourne]
  ends: cranked
  says: [Assurer, manivelle]
- situation: Manivelle sans effet
  answers: [Elle ne tourne, Le courant, Toujours, Même]
  ends: other
  says: [service technique]
