id: ch-l1-a-signal
title: A · Signal auxiliaire, à l’arrêt ou éteint
applies: En ETCS Level 1, il faut franchir un signal auxiliaire, un signal à l’arrêt ou un signal éteint.
roles: [driver]
topic: etcs
keywords: [aide-mémoire A, signal éteint, signal fermé, signal rouge, signal en dérangement, Override EoA, ordre 1, loop, boucle, vitesse de libération, franchissement, Level 1, signal reste au rouge, signal ne s’ouvre pas, signal ne passe pas au vert, signal reste à l’arrêt, signal reste rouge, ordre 1 en ETCS, signal auxiliaire en Baseline 3]
by_heart: true
steps:
  consent:
    ask: Comment l’assentiment est-il donné ?
    cites: [cff-l1:2.1]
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
    cites: [cff-l1:2.1]
  order-1:
    do: Remplir l’ordre 1 que transmet le chef-circulation.
    opens: ch-order-1
    cites: [cff-l1:2.1]
    to: start-prevention
  auxiliary-signal:
    do: "Attendre le signal auxiliaire. S’il s’éteint avant le passage de la tête du train : arrêt immédiat, puis appeler le chef-circulation."
    cites: [cff-l1:2.1, pct-9:2.4.3]
    to: start-prevention
  start-prevention:
    ask: Quel empêchement au départ a le signal principal ?
    details:
      - Avec une loop, une vitesse de libération de 40 km/h ou 15 km/h permet toujours d’atteindre le signal. À 0 km/h, le véhicule peut être freiné avant (odométrie, intervalle de confiance).
    cites: [cff-l1:2.1]
    answers:
      - {label: "Loop (boucle), signal à moins de 150 m", to: override}
      - {label: "Loop (boucle), signal à 150 m ou plus", to: first-override}
      - {label: Balises délocalisées, to: draw-up}
      - {label: "Aucun, ou équipement inconnu", to: override}
  draw-up:
    do: "Avancer jusqu’au signal à la vitesse de libération : 40 km/h ou 15 km/h selon le cas."
    cites: [cff-l1:2.1]
    to: override
  first-override:
    do: Activer « Override EoA » une première fois, à l’arrêt ou en marche à 40 km/h au plus. Avancer vers le signal, sans le franchir.
    doubt: "L’aide-mémoire ne dit rien pour 150 m exactement : ce cas est traité comme un véhicule éloigné. Il présente cette méthode comme une façon possible de faire."
    cites: [cff-l1:2.1]
    to: second-override
  second-override:
    do: Activer « Override EoA » une deuxième fois, à l’arrêt ou en marche à 40 km/h au plus.
    lifts: [l1-awaiting-consent]
    cites: [cff-l1:2.1]
    to: run-sr
  override:
    do: Activer « Override EoA », à l’arrêt ou en marche à 40 km/h au plus.
    lifts: [l1-awaiting-consent]
    cites: [cff-l1:2.1]
    to: run-sr
  run-sr:
    do: Circuler en mode « SR ».
    cites: [cff-l1:2.1]
    to: pass-signal
  pass-signal:
    do: Franchir le signal (auxiliaire, à l’arrêt ou éteint).
    cites: [cff-l1:2.1]
    to: on-sight
  on-sight:
    do: Rouler en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt. Sur le tronçon en dérangement, tenir tout PN surveillé pour dérangé.
    restriction:
      on_sight: true
      until: jusqu’au prochain signal principal
    cites: [cff-l1:2.1, pct-9:2.2]
    to: acknowledge-ls
  acknowledge-ls:
    outcome: Quittancer « LS », proposé une fois l’assentiment reçu au prochain signal principal ou avancé dans le sens de marche.
    cites: [cff-l1:2.1]
