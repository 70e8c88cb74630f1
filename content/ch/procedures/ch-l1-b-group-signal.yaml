id: ch-l1-b-group-signal
title: B · Signal de groupe à l’arrêt
applies: En ETCS Level 1, il faut franchir un signal de groupe en dérangement dont l’empêchement au départ se fait par balises.
roles: [driver]
topic: etcs
keywords: [aide-mémoire B, signal de groupe fermé, signal nain, indicateur de point d’arrêt, signal de voie, balises délocalisées, Override EoA, ordre 1, Level 1]
by_heart: true
steps:
  consent:
    ask: Comment l’assentiment est-il donné ?
    cites: [cff-l1:3.1]
    answers:
      - {label: Par l’ordre 1 du chef-circulation, to: order-1}
      - {label: Par le signal auxiliaire, to: auxiliary-signal}
      - {label: Pas encore d’assentiment, to: no-consent}
  no-consent:
    outcome: "Ne pas franchir le signal : attendre l’assentiment."
    restriction:
      stop: true
      stop_at: le signal à franchir
      until: jusqu’à l’assentiment
      name: l1-awaiting-consent
      ended_by: [ch-order-1]
    cites: [cff-l1:3.1]
  order-1:
    do: Remplir l’ordre 1 que transmet le chef-circulation.
    opens: ch-order-1
    cites: [cff-l1:3.1]
    to: override
  auxiliary-signal:
    do: "Attendre le signal auxiliaire. S’il s’éteint avant le passage de la tête du train : arrêt immédiat, puis appeler le chef-circulation."
    cites: [cff-l1:3.1, pct-9:2.4.3]
    to: override
  override:
    do: "Activer « Override EoA », à l’arrêt ou en marche à 40 km/h au plus. Balises délocalisées d’un signal de voie, dans un dérangement semblable : l’activer chaque fois."
    lifts: [l1-awaiting-consent]
    cites: [cff-l1:3.1]
    to: run-sr
  run-sr:
    do: Circuler en mode « SR ».
    cites: [cff-l1:3.1]
    to: pass-marker
  pass-marker:
    do: "Franchir le point équipé de la balise : indicateur de point d’arrêt pour signal de groupe, ou signal nain."
    cites: [cff-l1:3.1]
    to: second-override
  second-override:
    do: Devant le signal de groupe, activer de nouveau « Override EoA », à l’arrêt ou en marche à 40 km/h au plus.
    cites: [cff-l1:3.1]
    to: pass-signal
  pass-signal:
    do: Franchir le signal de groupe.
    cites: [cff-l1:3.1]
    to: on-sight
  on-sight:
    do: Rouler en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt. Sur le tronçon en dérangement, tenir tout PN surveillé pour dérangé.
    restriction:
      on_sight: true
      until: jusqu’au prochain signal principal
    cites: [cff-l1:3.1, pct-9:2.2]
    to: acknowledge-ls
  acknowledge-ls:
    outcome: Quittancer « LS », proposé une fois l’assentiment reçu au prochain signal principal ou avancé dans le sens de marche.
    cites: [cff-l1:3.1]
