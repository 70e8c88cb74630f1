# reference case
- situation: Un des deux tons du typhon est muet
  answers: [Un seul ton]
  ends: one-tone
  says: [160 km/h]
  never_says: [marche à vue]
  vmax_kmh: 160
# reference case
- situation: Les deux tons sont muets
  answers: [Le sifflet]
  ends: on-sight
  says: [marche à vue, chef-circulation, passage à niveau]
  on_sight: true
- situation: Le sifflet lâche pendant la conduite depuis la cabine arrière
  after: [{procedure: ch-driving-from-rear-cab, answers: [Un mécanicien, Les deux, Signalisation extérieure, Un second, En service]}]
  answers: [Le sifflet]
  ends: on-sight
  says: [ne pas poursuivre]
  stop: true
- situation: Un seul ton lâche pendant la conduite depuis la cabine arrière
  after: [{procedure: ch-driving-from-rear-cab, answers: [Un mécanicien, Les deux, Signalisation extérieure, Un second, En service]}]
  answers: [Un seul ton]
  ends: one-tone
  vmax_kmh: 40
- situation: Le sifflet lâche pendant la conduite indirecte due au robinet de mécanicien
  after: [{procedure: ch-brake-valve-failure, answers: [Un mécanicien, Les deux, Essai possible]}]
  answers: [Le sifflet]
  ends: on-sight
  stop: true
- situation: Le sifflet lâche avec le ZUB en panne, second mécanicien en cabine
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]}]
  answers: [Le sifflet]
  ends: on-sight
  says: [passage à niveau]
  vmax_kmh: 40
  running_kmh: 80
  on_sight: true
- situation: Le sifflet lâche sur un train sans feux avant, de jour
  after: [{procedure: ch-front-lights-failure, answers: [Aucun, Bonne]}]
  answers: [Le sifflet]
  ends: on-sight
  on_sight: true
  stop: true
- situation: Plus aucun feu avant, puis sifflet muet
  after: [{procedure: ch-front-lights-failure, answers: [Aucun feu blanc, Bonne visibilité]}]
  answers: ["Le sifflet, ou les deux"]
  ends: on-sight
  on_sight: true
  stop: true
  conditions: [Ni feux avant ni sifflet]
- situation: ZUB en panne avec second mécanicien, puis sifflet muet
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second mécanicien, "En service, en panne"]}]
  answers: ["Le sifflet, ou les deux"]
  ends: on-sight
  vmax_kmh: 40
  running_kmh: 80
  on_sight: true
- situation: Conduite hors de la cabine de tête, un seul ton du typhon muet
  after: [{procedure: ch-driving-from-rear-cab, answers: [Un mécanicien est en tête, Les deux fonctionnent, Signalisation extérieure, Un second mécanicien, "En service, en panne"]}]
  answers: [Un seul ton du typhon]
  ends: one-tone
  vmax_kmh: 40
- situation: Conduite indirecte, puis sifflet muet
  after: [{procedure: ch-brake-valve-failure, answers: [Un mécanicien est en tête, Les deux fonctionnent, Essai possible, Signalisation extérieure, Un second mécanicien, "En service, en panne"]}]
  answers: ["Le sifflet, ou les deux"]
  ends: on-sight
  stop: true
