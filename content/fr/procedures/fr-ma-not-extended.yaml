id: fr-ma-not-extended
title: La MA ne se prolonge pas
applies: Le train approche de son EOA et l’autorisation de mouvement n’est pas renouvelée.
roles: [driver]
topic: etcs
keywords: [MA non prolongée, renouvellement de la MA, LGV EE, LGV BPL, La Milesse, Connerré, vitesse d’approche, fin de canton, canton libéré, la MA n’arrive pas, s’avancer pour recevoir la MA]
steps:
  case:
    ask: Quelle est la situation ?
    who: Conducteur
    cites: [sncf-017:202.1, sncf-017:403, ope-a:6.18]
    answers:
      - {label: "LGV EE ou BPL, niveau 2, mode FS, juste avant un canton qui est ou était occupé", to: move-up}
      - {label: "La Milesse – Conneré, mode OS, EOA sans repère d’arrêt ETCS", to: approach}
      - {label: "Niveau 1 avec signalisation au sol, signal ouvert, vitesse d’approche affichée", to: signal-open}
      - {label: Autre cas, to: stop}
  move-up:
    do: Avancer vers l’EOA, sans le franchir, jusqu’à ce que le mode OS soit proposé, même si le canton suivant s’est libéré.
    who: Conducteur
    details:
      - La proposition vient dans la zone de proximité, à 30 km/h ou moins.
    cites: [sncf-017:202.1, sncf-017:202.2]
    to: acknowledge
  acknowledge:
    outcome: Acquitter le mode OS, ce qui permet de prolonger la MA. En OS, marcher à vue à 30 km/h au plus.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      on_sight: true
      where: en mode OS
      local: false
      name: fr-os-limit
    cites: [sncf-017:202.1, sncf-017:202.2, ope-a:6.13]
  approach:
    do: "Rester en marche à vue, à 30 km/h au plus, et respecter la vitesse d’approche affichée : le mode OS dure jusqu’au bout du canton."
    who: Conducteur
    restriction:
      vmax_kmh: 30
      on_sight: true
      where: en mode OS
      local: false
      name: fr-os-limit
    cites: [sncf-017:403, sncf-017:202.2, ope-a:6.13]
    to: read-balise
  read-balise:
    outcome: Avancer pour que le bord lise le point d’information de fin de canton. La MA peut alors se renouveler, en OS ou en FS.
    who: Conducteur
    cites: [sncf-017:403]
  signal-open:
    outcome: Avancer et franchir le signal ouvert sans dépasser la vitesse d’approche affichée.
    who: Conducteur
    cites: [ope-a:6.18, ope-a:6.12]
  stop:
    outcome: Sans nouvelle MA, s’arrêter avant l’EOA. Ne le franchir que sur une IE 1 ou une IE 7 de l’agent-circulation.
    who: Conducteur
    opens: fr-pass-eoa
    optional_because: A new MA may still come, and the stop holds until then.
    restriction:
      stop: true
      stop_at: l’EOA
      until: jusqu’à une nouvelle MA, une IE 1 ou une IE 7
      name: fr-await-ie-1
      ended_by: [ie-1, ie-7]
    cites: [ope-a:5.1, sncf-017:2]
