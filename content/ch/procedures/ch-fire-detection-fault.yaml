id: ch-fire-detection-fault
title: Détection d’incendie en dérangement
applies: La détection ou l’extinction d’incendie d’un véhicule est en dérangement, ou le test BMA échoue.
roles: [driver]
topic: vehicle
keywords: [BMA, test BMA non concluant, détecteur de fumée, lutte contre les incendies, extinction, tunnel de base]
steps:
  report:
    do: Annoncer le véhicule au Helpdesk Matériel roulant, où qu’il se trouve sur le réseau.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:4.10]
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
      - {label: Train de voyageurs non accompagné, to: unaccompanied}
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
    restriction: {condition: "Faire contrôler les véhicules à détection ou extinction défectueuse, WC compris", where: avant chaque tunnel de base}
    cites: [cff-5.1:7.3.2, cff-9.11:4.10]
  unaccompanied:
    outcome: Ne pas entrer dans le tunnel de base.
    doubt: "[5.1] n’énonce cette interdiction que pour le CBT. Au LBT et au GBT, il exige un contrôle par l’accompagnateur de train, impossible ici : l’interdiction y est donc appliquée aussi."
    restriction: {stop: true, stop_at: l’entrée du tunnel de base, where: sans accompagnateur de train}
    cites: [cff-5.1:7.3.2, cff-9.11:4.10]
  exempt:
    outcome: "Poursuivre : ce train est dispensé des règles de protection contre l’incendie des tunnels de base."
    cites: [cff-5.1:7.7]
  go-on:
    outcome: "Poursuivre : [9.11] ne fixe pas d’autre restriction."
    cites: [cff-9.11:4.10]
