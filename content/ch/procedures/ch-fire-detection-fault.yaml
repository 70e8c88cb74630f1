id: ch-fire-detection-fault
title: Détection d’incendie en dérangement
applies: La détection ou l’extinction d’incendie d’un véhicule est en dérangement, ou l’alarme se transmet mal (test BMA non concluant).
roles: [driver]
topic: vehicle
keywords: [BMA, test BMA non concluant, détecteur de fumée, lutte contre les incendies, extinction, tunnel de base]
steps:
  report:
    do: Annoncer sans délai le véhicule au Helpdesk Matériel roulant, où qu’il se trouve sur le réseau.
    inform: [Helpdesk Matériel roulant]
    states: [ch-fire-detection-failed]
    cites: [cff-9.11:4.10, cff-5.4:3.2]
    to: repair
  repair:
    observe: Le véhicule doit être réparé dès son prochain entretien.
    cites: [cff-9.11:4.10]
    to: route
  route:
    ask: Le parcours passe-t-il par le LBT, le GBT ou le CBT ?
    cites: [cff-9.11:4.10]
    answers:
      - {label: Par l’un de ces tunnels de base, to: train}
      - {label: Par aucun d’eux, to: go-on}
  train:
    ask: De quel train s’agit-il ?
    cites: [cff-5.1:7.3.2, cff-5.1:7.7]
    answers:
      - {label: Train de voyageurs accompagné, to: tell}
      - {label: Train de voyageurs non accompagné, to: unaccompanied, matches: [ch-guard-in-cab]}
      - {label: "Matériel vide voyageurs, train de mesure ou train spécial de service", to: exempt}
  tell:
    do: S’informer l’un l’autre des installations défectueuses.
    who: Mécanicien et accompagnateur de train
    inform: [Accompagnateur de train]
    cites: [cff-5.1:7.3.2]
    to: patrol
  patrol:
    outcome: Avant le tunnel de base, chercher tout début d’incendie dans les véhicules touchés, WC compris.
    who: Accompagnateur de train
    restriction: {condition: "Faire contrôler les véhicules à détection ou extinction défectueuse, WC compris", where: avant chaque tunnel de base, local: true}
    cites: [cff-5.1:7.3.2, cff-9.11:4.10]
  unaccompanied:
    outcome: Ne pas entrer dans le tunnel de base sans accompagnateur.
    details:
      - Au CBT, c’est ce dérangement qui l’interdit. Au LBT et au GBT, tout train de voyageurs doit de toute façon être accompagné.
    restriction: {stop: true, stop_at: l’entrée du tunnel de base, where: sans accompagnateur de train, local: false}
    cites: [cff-5.1:7.3.2, cff-9.11:4.10, cff-1.0:4.1.1]
  exempt:
    outcome: "Poursuivre : ce train est dispensé des règles de protection contre l’incendie des tunnels de base."
    cites: [cff-5.1:7.7]
  go-on:
    outcome: "Poursuivre : [9.11] ne fixe pas d’autre restriction."
    cites: [cff-9.11:4.10]
