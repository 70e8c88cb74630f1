id: ch-crossing-fault
title: Passage à niveau en dérangement
applies: "Une installation de passage à niveau surveillée est en dérangement : son signal principal reste à l’arrêt, ou son feu de contrôle est éteint."
roles: [signaller]
topic: infrastructure
keywords: [PN, barrières ne se ferment pas, barrière cassée, feu de contrôle, surveillance sur place, garde-barrière, ordre 8, PN en panne]
desk: fault
steps:
  damaged:
    warn: Si une cause extérieure a abîmé mécaniquement l’installation, convenir de la suite avec le personnel concerné.
    cites: [pct-9:7.1.1]
    to: guarded
  guarded:
    ask: Le passage à niveau est-il surveillé sur place ?
    each_movement: confirm
    cites: [pct-9:7.1.3, pct-9:7.1.4]
    answers:
      - {label: "Pas de surveillance sur place, ou dans le doute", to: unguarded}
      - {label: Surveillance sur place confirmée, to: announce}
  unguarded:
    observe: Le mécanicien abordera le passage au pas d’homme, en donnant des signaux d’avertissement.
    restriction:
      condition: Au pas d’homme, arrêt s’il le faut
      where: à chaque passage à niveau en dérangement non surveillé sur place
      until: jusqu’à ce que le premier véhicule l’ait franchi
      local: true
    opens: ch-crossing-pass
    optional_because: It is the driver’s part, shown to the signaller for information.
    cites: [pct-9:7.1.3]
    to: protection
  announce:
    do: Avant que le convoi n’entre sur le tronçon, annoncer son départ imminent à qui surveille le passage.
    inform: [Personnel qui surveille le PN]
    each_movement: confirm
    cites: [pct-9:7.1.4]
    to: confirmation
  confirmation:
    do: Attendre la confirmation que le trafic routier sera arrêté. Pas d’assentiment sans elle.
    each_movement: confirm
    cites: [pct-9:7.1.4]
    to: advise-guarded
  advise-guarded:
    do: "Aviser le mécanicien contre quittance : PN en dérangement, surveillé sur place. Omettre cet avis si le train roule en marche à vue pour un dérangement."
    inform: [Mécanicien]
    each_movement: confirm
    cites: [pct-9:7.1.4]
    to: protection
  protection:
    ask: Qu’est-ce qui couvre le passage à niveau ?
    each_movement: confirm
    cites: [pct-9:7.1.2]
    answers:
      - {label: "Un signal principal, avec assentiment par le signal pour PN en dérangement", to: crossing-signal}
      - {label: "Un signal principal, avec un autre assentiment", to: core}
      - {label: "Un feu de contrôle, ou le contrôle de la marche des trains", to: advise-following}
  core:
    outcome: "Appliquer le processus principal en cas de dérangement : protéger l’installation, puis faire passer chaque convoi selon ses règles."
    opens: ch-fault-section-movement
    required: true
    cites: [pct-9:7.1.2, pct-9:2.1.2]
  crossing-signal:
    do: Donner l’assentiment par ce signal, sans le processus principal. Le train roule à 60 km/h au plus jusqu’au dernier PN en dérangement.
    restriction:
      vmax_kmh: 60
      where: après le signal principal pour PN en dérangement
      until: jusqu’au dernier passage à niveau en dérangement de l’installation
      local: true
    each_movement: after
    cites: [pct-9:7.1.2]
    to: points
  points:
    warn: Le train ne dépasse pas 40 km/h sur les aiguilles, en gare comme en pleine voie.
    restriction:
      vmax_kmh: 40
      where: sur les aiguilles en gare et en pleine voie, après le signal principal pour PN en dérangement
      local: true
    cites: [pct-9:7.1.2]
    to: technical
  advise-following:
    do: Signaler ce dérangement à chaque train qui suit, par un avis contre quittance.
    inform: [Mécanicien]
    each_movement: after
    cites: [pct-9:7.1.2]
    to: order-8
  order-8:
    do: Si cet avis est transmis comme ordre à protocoler, utiliser l’ordre 8.
    opens: ch-order-8
    doubt: Les PCT n’exigent ici qu’un avis contre quittance. L’ordre 8 est proposé pour le cas où il serait transmis comme ordre à protocoler.
    each_movement: optional-order
    cites: [pct-10:2.1, pct-9:7.1.2]
    to: technical
  technical:
    outcome: Si le dérangement ne peut pas être levé, appeler le service technique.
    inform: [Service technique]
    cites: [pct-9:1.2.3]
