id: ch-road-traffic-signal-fault
title: Régulation du trafic en dérangement
applies: Un signal pour les chemins de fer routiers montre « hors service » ou reste à l’arrêt.
roles: [signaller, driver]
topic: infrastructure
keywords: [chemin de fer routier, feux de circulation, carrefour, signal de tram, hors service, installation de régulation du trafic]
desk: fault
steps:
  request:
    do: Si le signal reste à l’arrêt, demander si possible la voie libre à la main, ou mettre l’installation hors service.
    cites: [pct-9:7.2.1]
    to: interlocked
  interlocked:
    ask: Le signal est-il passé à voie libre ? Sinon, dépend-il d’un appareil d’enclenchement ?
    cites: [pct-9:7.2.1, pct-9:7.2.3]
    answers:
      - {label: Passé à voie libre, to: cleared}
      - {label: "À l’arrêt ou hors service, et lié à un enclenchement", to: order}
      - {label: "À l’arrêt ou hors service, sans lien avec un enclenchement", to: aspect}
  cleared:
    outcome: Poursuivre la marche selon le signal.
    who: Mécanicien
    cites: [pct-9:7.2.1]
  order:
    do: Donner l’assentiment par ordre à protocoler. Sans lui, le signal ne se franchit pas.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-order-1
    doubt: Les PCT ne donnent pas le numéro de cet ordre. L’ordre 1, celui du franchissement d’un signal, est proposé.
    each_movement: order
    cites: [pct-9:7.2.3]
    to: aspect
  aspect:
    ask: Que montre le signal ?
    who: Mécanicien
    cites: [pct-9:7.2.2]
    answers:
      - {label: L’image « hors service », to: street-running}
      - {label: L’image « arrêt », to: walking-pace}
  street-running:
    outcome: "Traverser selon les règles des chemins de fer routiers : en marche à vue, à la vitesse fixée pour la zone, en respectant le droit routier."
    who: Mécanicien
    restriction:
      on_sight: true
      where: dans la zone de l’installation de régulation du trafic
      local: true
    cites: [pct-9:7.2.2, pct-6:4.4]
  walking-pace:
    do: "Traiter la zone comme un PN en dérangement non surveillé : ralentir au pas d’homme avant d’y entrer, s’arrêter s’il le faut."
    who: Mécanicien
    restriction:
      condition: Au pas d’homme, arrêt s’il le faut
      where: à l’installation de régulation du trafic en dérangement
      until: jusqu’à ce que le premier véhicule l’ait franchie
      local: true
    cites: [pct-9:7.2.2, pct-9:7.1.3]
    to: whistle
  whistle:
    do: Émettre des signaux d’avertissement et engager le premier véhicule sur le passage.
    who: Mécanicien
    cites: [pct-9:7.1.3]
    to: resume
  resume:
    outcome: Une fois le premier véhicule au-delà du passage, revenir à la vitesse autorisée.
    who: Mécanicien
    cites: [pct-9:7.1.3]
