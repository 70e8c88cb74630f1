id: ch-overhead-line-switching
title: Déclencher ou réenclencher la ligne de contact
applies: Un tronçon de ligne de contact doit être mis hors tension, ou remis sous tension. Ne vaut pas pour les tramways.
roles: [signaller]
topic: infrastructure
keywords: [caténaire, couper le courant, remettre le courant, coupure d’urgence, mot de passe, interrupteur à cornes, Schaltbefehl, Hörnerschalter, ordine di commutazione, couper le courant pour les pompiers]
steps:
  task:
    ask: Que faut-il faire de la ligne de contact ?
    cites: [pct-11:2.1.1]
    answers:
      - {label: La déclencher d’urgence, to: urgent}
      - {label: "La déclencher, sans urgence", to: vehicles}
      - {label: La réenclencher, to: customers}
  urgent:
    do: Faire déclencher une zone large, en décrivant au mieux les voies ou lignes. En urgence, même un tiers peut l’ordonner.
    cites: [pct-11:2.1.2, pct-11:2.1.1]
    to: protect
  vehicles:
    do: Si des véhicules enclenchés stationnent dans la zone, les faire déclencher d’abord.
    opens: ch-catenary-off-over-vehicles
    required: true
    enter_at: partly
    cites: [cff-4.2:1]
    to: protect
  protect:
    do: Protéger le déclenchement à l’installation de sécurité.
    who: Chef-circulation
    cites: [pct-11:2.1.4]
    to: order-off
  order-off:
    do: "Donner l’ordre à protocoler : nom, fonction, lieu, interrupteur, et mot de passe s’il est prescrit. En cas de doute, élargir la zone."
    who: Personne habilitée à donner l’ordre
    details:
      - Sur une voie normalement déclenchée, ordre et confirmation peuvent se donner contre quittance.
    cites: [pct-11:2.1.2]
    to: horn-switch
  horn-switch:
    warn: "Interrupteur à cornes : ne déclencher que s’il est sûr que les pantographes sont abaissés et les autres consommateurs coupés (préchauffage, chauffage d’aiguilles)."
    cites: [pct-11:2.1.5]
    to: switch-off
  switch-off:
    observe: La personne habilitée déclenche, assure l’interrupteur contre un réenclenchement involontaire, et alors seulement confirme, par ordre à protocoler.
    cites: [pct-11:2.1.4, pct-11:2.1.2]
    to: switched-off
  switched-off:
    outcome: Déclenchée ne veut pas dire mise à la terre. Seule une personne compétente, ou instruite pour cette installation, peut mettre à la terre.
    cites: [pct-11:2.2.1]
  customers:
    do: Sur une voie de chargement, faire aviser les clients concernés avant d’enclencher. Cela incombe à l’entreprise de transport.
    cites: [pct-11:2.3.2]
    to: not-checked
  not-checked:
    warn: Cette procédure ne contrôle ni la fin des travaux ni le retrait des mises à la terre, dont le R 300.11 ne dit rien.
    cites: [pct-11:2.1.4]
    to: order-on
  order-on:
    do: "Donner l’ordre à protocoler : nom, fonction, lieu, interrupteur. Si un mot de passe a été attribué, il faut le même."
    who: Personne compétente désignée, ou personne instruite
    details:
      - Sur une voie normalement déclenchée, ordre et confirmation peuvent se donner contre quittance.
    cites: [pct-11:2.1.2, pct-11:2.1.1]
    to: switch-on
  switch-on:
    observe: La personne habilitée retire la protection de l’interrupteur, enclenche, puis confirme par ordre à protocoler.
    cites: [pct-11:2.1.4, pct-11:2.1.2]
    to: switched-on
  switched-on:
    outcome: Une fois la ligne enclenchée, lever les mesures de sécurité prises pour ce déclenchement.
    who: Chef-circulation
    cites: [pct-11:2.1.4]
