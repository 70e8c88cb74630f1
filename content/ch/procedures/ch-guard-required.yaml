id: ch-guard-required
title: Le train doit-il être accompagné ?
applies: Il faut savoir si un train de voyageurs peut circuler sans accompagnateur de train.
roles: [driver]
topic: general
keywords: [sans accompagnateur, chef de train absent, contrôleur manquant, non accompagné, agent de train, LBT, GBT, CBT, Domodossola, InterCity, InterRegio, accompagnateur absent, contrôleur obligatoire dans le tunnel de base, train de nuit]
steps:
  route:
    ask: Par où le train passe-t-il avec des voyageurs ? Choisir la première réponse qui convient.
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2, cff-1.0:4.1.3]
    answers:
      - {label: Par le LBT ou le GBT, to: tunnel-staff}
      - {label: Par le CBT, to: ceneri}
      - {label: Entre Brig et Domodossola, to: simplon}
      - {label: Par aucun de ces tronçons, to: stock}
  ceneri:
    ask: Le livret de matériel roulant autorise-t-il ce train sans accompagnateur dans le CBT ?
    cites: [cff-1.0:4.1.2]
    answers:
      - {label: Autorisé sans accompagnateur, to: ceneri-fire}
      - {label: Non autorisé, to: tunnel-staff}
  ceneri-fire:
    warn: Sans accompagnateur, ne pas entrer dans le CBT s’il manque un extincteur, ou si la détection ou la lutte contre l’incendie est en panne.
    opens: ch-access-base-tunnel
    optional_because: This step gives the conditions that bear on the attendant. Access to the tunnel is a check of its own.
    cites: [cff-5.1:7.3.1, cff-5.1:7.3.2]
    to: stock
  tunnel-staff:
    warn: Le train doit avoir à bord du personnel formé à l’alarme et au sauvetage dans le tunnel de base emprunté.
    restriction:
      condition: Personnel formé à l’alarme et au sauvetage obligatoire à bord
      where: dans le tunnel de base (LBT, GBT ou CBT), avec des voyageurs
      local: true
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2, cff-1.0:4.1.3]
    to: also-simplon
  also-simplon:
    warn: S’il circule aussi entre Brig et Domodossola, un accompagnateur y est obligatoire.
    cites: [cff-1.0:4.1.3]
    to: walk-through
  walk-through:
    ask: Peut-on traverser le train d’un bout à l’autre ?
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
    answers:
      - {label: Train traversable, to: staffed}
      - {label: Train en plusieurs parties sans passage, to: each-part}
  staffed:
    outcome: N’emprunter le tunnel qu’avec ce personnel à bord.
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
  each-part:
    outcome: N’emprunter le tunnel qu’avec du personnel ainsi formé dans chaque partie ouverte aux voyageurs.
    restriction:
      condition: Personnel formé dans chaque partie du train ouverte aux voyageurs
      where: dans le tunnel de base (LBT, GBT ou CBT)
      local: true
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
  simplon:
    outcome: Un accompagnateur doit être à bord, sans aucune exception.
    restriction:
      condition: Accompagnateur obligatoire à bord
      where: entre Brig et Domodossola, avec des voyageurs
      local: true
    cites: [cff-1.0:4.1.3]
  stock:
    ask: Le matériel roulant est-il adapté à la circulation sans accompagnateur ?
    cites: [cff-1.0:4]
    answers:
      - {label: Matériel adapté, to: booklets}
      - {label: Matériel inadapté, to: unfit}
  unfit:
    outcome: Le train doit être accompagné.
    restriction:
      condition: "Accompagnateur obligatoire à bord : matériel inadapté"
    cites: [cff-1.0:4]
  booklets:
    warn: Sans accompagnateur, respecter les restrictions du livret de matériel roulant et celles de [9.11] sur les portes en dérangement.
    cites: [cff-1.0:4]
    to: type
  type:
    ask: De quel train s’agit-il ?
    details:
      - "Parcours des InterRegio à code débiteur SOB :"
      - Luzern – St. Gallen, par Arth-Goldau, Rapperswil et Wattwil
      - Basel – Locarno, par Luzern, Arth-Goldau, Göschenen et Bellinzona
      - Zürich – Locarno, par Zug, Arth-Goldau, Göschenen et Bellinzona
      - Bern – Chur, par Burgdorf, Olten, Zürich et Ziegelbrücke
      - St. Gallen – Chur, par Rorschach et Sargans
    cites: [cff-1.0:4.1, cff-1.0:4.3]
    answers:
      - {label: "InterRegio SOB avec assistants clientèle, sur l’un des parcours de la liste", to: sob}
      - {label: "Autre InterRegio, InterCity, TGV ou convoi de supporters", to: exception}
      - {label: "Train international direct, de nuit, d’agence ou d’autos accompagnées", to: exception}
      - {label: Autre train, to: free}
  sob:
    outcome: "Le train compte comme non accompagné : ses assistants clientèle ne sont pas des accompagnateurs au sens des prescriptions."
    cites: [cff-1.0:4.3]
  exception:
    outcome: Ce train est en principe accompagné. Il peut s’en passer à titre exceptionnel ; le mécanicien doit alors en être informé.
    inform: [Mécanicien]
    cites: [cff-1.0:4.1]
  free:
    outcome: Un accompagnateur n’est pas exigé ; la marche peut en mentionner un. S’il y en a un par exception, il s’annonce assez tôt au mécanicien.
    cites: [cff-1.0:4.1, cff-1.0:4.2]
