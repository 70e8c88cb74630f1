# reference case
- situation: Mode SR à contre-sens sur VUT
  answers: [À contre-sens, Niveau 1 avec, Pas de dispense]
  ends: on-sight
  says: [70 km/h]
  never_says: [30 km/h]
  vmax_kmh: 70
  on_sight: true
# reference case
- situation: Mode SR dans tout autre cas
  answers: [Hors VUT, Niveau 1 sans, Pas de dispense]
  ends: on-sight
  says: [30 km/h]
  never_says: [70 km/h]
  vmax_kmh: 30
  on_sight: true
- situation: Mode SR avec dispense, vers un heurtoir
  answers: [Hors VUT, Niveau 1 avec, Dispense]
  ends: exempt
  says: [15 km/h, 10 km/h]
  vmax_kmh: 30
- situation: Après le mode OS, mode SR à contre-sens sur VUT
  after: [{procedure: fr-mode-os, answers: [Pas de message]}]
  answers: [À contre-sens sur VUT, Niveau 1 sans, Pas de dispense]
  ends: on-sight
  vmax_kmh: 70
  on_sight: true
- situation: En mode SR, le train s’engage à contre-sens sur une VUT
  after: [{procedure: fr-mode-sr, answers: ["Hors VUT, ou sur VUT dans", Niveau 1 sans, Pas de dispense]}]
  answers: [À contre-sens sur VUT, Niveau 1 sans, Pas de dispense]
  ends: on-sight
  vmax_kmh: 70
  on_sight: true
