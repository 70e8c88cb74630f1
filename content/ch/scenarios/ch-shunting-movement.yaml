- situation: Aiguille libre avant le signal nain ouvert
  answers: [Centralisées, "Signal nain ouvert, avec", Aucun, Aucun]
  ends: go
  vmax_kmh: 30
  says: [demander le parcours, signal nain précédent, ordre d’avancer]
- situation: Deux mouvements devant le signal d’arrêt de manœuvre
  answers: [Centralisées, Par le signal, Aucun, Aucun]
  ends: go
  vmax_kmh: 30
  says: [que pour le premier]
- situation: Faisceau à aiguilles à main
  answers: [Non centralisées, Aucun, Aucun]
  ends: go
  vmax_kmh: 30
  says: [voie principale, la lame plaque]
  never_says: [Juste avant de partir]
- situation: De la gare vers un faisceau à aiguilles à main
  answers: [En partie, "Signal nain ouvert, sans", Aucun, Aucun]
  ends: go
  vmax_kmh: 30
  says: [que la zone centralisée, la lame plaque, voie principale, demander le parcours]
- situation: Assentiment mal compris
  answers: [Centralisées, Pas d’assentiment]
  ends: wait
  says: [Ne pas avancer]
- situation: Gare inconnue
  answers: [Impossible]
  ends: unsure
  says: [Prendre contact]
- situation: Signal d’arrêt de manœuvre qui ne s’ouvre pas
  answers: [Centralisées, Par un ordre, Aucun, Aucun]
  ends: go
  vmax_kmh: 30
