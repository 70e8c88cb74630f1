id: ch-loc-q
title: Locomotive en queue (Loc Q)
applies: Un ou plusieurs véhicules moteurs en service sont acheminés en queue d’un train.
roles: [driver]
topic: formation
keywords: [Loc Q, loc en queue, acheminement, véhicule moteur en queue, machine de queue, poids]
steps:
  effort:
    ask: Le véhicule en queue ne déplace-t-il que son propre poids ?
    cites: [pct-5:1.3.6, cff-5.1:1.5]
    answers:
      - {label: Son propre poids seulement, to: weight}
      - {label: Il doit aussi pousser le train, to: banking}
  banking:
    refer: Appliquer les règles du renfort en queue. Les efforts de pousse admis sont dans les dispositions d’exécution du gestionnaire de l’infrastructure.
    cites: [pct-5:1.3.6, pct-5:1.3.2, pct-5:1.3.3]
  weight:
    ask: Combien pèsent en tout les véhicules moteurs à acheminer en queue ?
    doubt: Le seuil de 90 t est écrit pour un seul véhicule. S’il y en a plusieurs, il est appliqué ici à leur poids total, par prudence.
    cites: [cff-5.1:1.5]
    answers:
      - {label: 90 t au plus, to: light}
      - {label: "Plus de 90 t, jusqu’à 150 t", to: heavy}
      - {label: Plus de 150 t, to: too-heavy}
  light:
    outcome: Acheminer en queue. Ce poids n’impose pas de réduire la vitesse.
    cites: [cff-5.1:1.5]
  heavy:
    outcome: Acheminer en queue à 80 km/h au plus.
    restriction: {vmax_kmh: 80, where: avec une Loc Q de plus de 90 t, local: false}
    cites: [cff-5.1:1.5]
  too-heavy:
    outcome: "Ne pas partir ainsi : les véhicules moteurs en service acheminés en queue sont limités à 150 t."
    restriction: {stop: true, where: avec plus de 150 t de Loc Q, local: false}
    cites: [cff-5.1:1.5]
