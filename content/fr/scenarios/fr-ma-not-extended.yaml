- situation: LGV Est, le canton suivant s’est libéré
  answers: [LGV EE]
  ends: acknowledge
  says: [Avancer, Acquitter]
  vmax_kmh: 30
  on_sight: true
- situation: Nord du Mans, fin de canton en OS
  answers: [La Milesse]
  ends: read-balise
  says: [vitesse d’approche, point d’information]
  vmax_kmh: 30
  on_sight: true
- situation: Le signal s’est ouvert
  answers: [Niveau 1]
  ends: signal-open
  says: [vitesse d’approche]
- situation: EOA sur une autre ligne
  answers: [Autre]
  ends: stop
  says: [IE 1]
  stop: true
