id: ch-l1-d-crossing-signal
title: D · PN en dérangement, signal à l’arrêt
applies: En Level 1, un signal principal à l’arrêt couvre un PN en dérangement à franchir.
roles: [driver]
topic: etcs
keywords: [aide-mémoire D, passage à niveau, barrières ouvertes, PN en panne, signal de protection, signal principal, Override EoA, ordre 1, Level 1]
by_heart: true
steps:
  consent:
    ask: Comment l’assentiment est-il donné ?
    cites: [cff-l1:5.1]
    answers:
      - {label: Par l’ordre 1 du chef-circulation, to: order-1}
      - {label: Par le signal principal pour PN en dérangement, to: crossing-signal}
      - {label: Pas encore d’assentiment, to: no-consent}
  no-consent:
    outcome: "Ne pas franchir le signal : attendre l’assentiment."
    restriction:
      stop: true
      stop_at: le signal à franchir
      until: jusqu’à l’assentiment
      name: l1-awaiting-consent
      ended_by: [ch-order-1]
    cites: [cff-l1:5.1]
  order-1:
    do: Remplir l’ordre 1 que transmet le chef-circulation.
    opens: ch-order-1
    cites: [cff-l1:5.1]
    to: override
  override:
    do: Activer « Override EoA ».
    lifts: [l1-awaiting-consent]
    cites: [cff-l1:5.1]
    to: on-sight
  on-sight:
    do: Circuler en « SR », en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt. Sur le tronçon en dérangement, tenir tout PN surveillé pour dérangé.
    restriction:
      on_sight: true
      until: jusqu’au prochain signal principal
    doubt: "L’aide-mémoire note qu’après un PN couvert par un signal de protection, l’exploitation permettrait d’accélérer. Les PCT lient pourtant l’ordre 1 à la marche à vue : c’est elle qui est retenue."
    cites: [cff-l1:5.1, pct-9:2.4.3, pct-9:2.2, pct-9:7.1.2]
    to: guarded
  crossing-signal:
    do: Attendre l’assentiment à ce signal. Respecter la limite « SR », et 60 km/h au plus jusqu’au dernier PN en dérangement de l’installation.
    restriction:
      vmax_kmh: 60
      until: jusqu’au dernier PN en dérangement de l’installation
    cites: [cff-l1:5.1, pct-9:7.1.2]
    to: signal-override
  signal-override:
    do: Activer « Override EoA ».
    lifts: [l1-awaiting-consent]
    cites: [cff-l1:5.1]
    to: points
  points:
    do: Rouler en « SR », sans dépasser 40 km/h sur les aiguilles, en gare et en pleine voie, après le signal principal pour PN en dérangement.
    restriction:
      vmax_kmh: 40
      where: sur les aiguilles en gare et en pleine voie, après le signal principal pour PN en dérangement
      local: true
    cites: [cff-l1:5.1, pct-9:7.1.2]
    to: guarded
  guarded:
    ask: Quelle est la situation au passage à niveau ?
    details:
      - Le chef-circulation annonce une surveillance sur place contre quittance, sauf à un train qui roule en marche à vue à cause d’un dérangement.
    cites: [pct-9:7.1.3, pct-9:7.1.4, pct-9:7.1.1, cff-l1:5.1]
    answers:
      - {label: "Pas de surveillance sur place, ou dans le doute", to: walking-pace}
      - {label: Surveillance sur place confirmée, to: cross-guarded}
      - {label: "Installation abîmée par une cause extérieure, avec ou sans surveillance", to: damaged}
  cross-guarded:
    do: Le passage peut être franchi à la vitesse maximale autorisée, dans les limites déjà en vigueur.
    cites: [pct-9:7.1.3, cff-l1:5.1]
    to: acknowledge-ls
  damaged:
    do: Convenir de la suite avec le personnel concerné.
    doubt: Les PCT ne disent pas comment franchir ensuite. Sauf autre accord, le franchissement au pas est retenu.
    cites: [pct-9:7.1.1]
    to: walking-pace
  walking-pace:
    do: Ralentir au pas d’homme avant le PN, s’arrêter s’il le faut. Émettre des signaux d’avertissement et y engager le premier véhicule.
    restriction:
      condition: Au pas d’homme, arrêt s’il le faut, signaux d’avertissement
      where: à chaque passage à niveau en dérangement non surveillé sur place
      until: jusqu’à ce que le premier véhicule l’ait franchi
      local: true
    cites: [pct-9:7.1.3, cff-l1:5.1]
    to: acknowledge-ls
  acknowledge-ls:
    outcome: Le premier véhicule passé, reprendre la vitesse autorisée, que « SR » limite jusqu’à « LS ». Garder la marche à vue si elle s’applique. Quittancer « LS », proposé au prochain signal principal ou avancé dans le sens de marche.
    details:
      - Quand un signal de protection couvre le PN, le block de ligne fonctionne normalement.
    cites: [cff-l1:5.1, pct-9:7.1.3]
