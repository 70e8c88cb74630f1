id: fr-train-trip
title: Train trip
applies: L’ETCS a déclenché un freinage d’urgence irrévocable et le DMI montre le symbole du train trip.
roles: [driver]
topic: danger
keywords: [train trip, mode TR, post trip, prise en charge, freinage d’urgence, Emergency stop, Trackside not compatible, carré franchi, EOA dépassé, franchissement intempestif]
emergency: true
icon: alert-octagon
by_heart: true
steps:
  assume-danger:
    do: Présumer un danger et tout faire pour l’éviter ou en réduire les effets.
    who: Conducteur
    cites: [ope-a:6.41, sncf-017:301.2.1]
    to: acknowledge
  acknowledge:
    do: Quand le cadre du symbole clignote, acquitter et serrer les freins.
    who: Conducteur
    cites: [ope-a:6.41]
    to: must-reverse
  must-reverse:
    ask: Une urgence oblige-t-elle à reculer ?
    who: Conducteur
    cites: [ope-a:6.41]
    answers:
      - {label: Pas besoin de reculer, to: report}
      - {label: "Recul d’urgence, décidé par le conducteur ou ordonné par l’agent-circulation", to: reverse}
  reverse:
    do: Une fois le train trip acquitté, reculer en suivant les instructions éventuelles de l’agent-circulation, puis s’arrêter.
    who: Conducteur
    cites: [ope-a:6.41]
    to: report
  report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.41, sncf-017:2]
    to: stay
  stay:
    warn: Ne pas repartir sans IE. Suivre les instructions de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’IE qui permet de repartir
      name: fr-trip-stop
      ended_by: [ie-2]
    lifts: [fr-overrun-stop]
    cites: [ope-a:5.1, ope-a:6.41]
    to: protect
  protect:
    do: Si un EOA a été franchi sans autorisation, conducteur et agent-circulation font le nécessaire pour protéger toutes les circulations.
    details:
      - En niveau 1 avec signalisation au sol, franchir un carré ou un guidon d’arrêt fermé déclenche un train trip.
      - En niveau 1 sans signalisation au sol et en niveau 2, franchir un EOA ou un repère d’arrêt ETCS le déclenche.
    cites: [ope-b2:16, sncf-017:301.2.1]
    to: special-case
  special-case:
    ask: Le train est-il dans l’un de ces cas ?
    cites: [ope-a:6.41, sncf-017:301.2.1, ope-a:6.43]
    answers:
      - {label: Signal d’arrêt franchi en mode LS, to: limited-supervision}
      - {label: Limite d’une zone de manœuvre franchie en mode SH, to: shunting-border}
      - {label: Message « Communication error » en niveau 2, to: no-ie-2}
      - {label: Message « Trackside not compatible », to: not-compatible}
      - {label: Aucun de ces cas, to: next-move}
  limited-supervision:
    refer: En mode LS, le franchissement du signal d’arrêt s’autorise selon le document RFN-IG-SE 01 B-00-n°007.
    cites: [sncf-017:301.2.1, ope-a:5.1]
  shunting-border:
    refer: "Appliquer les règles de manœuvre de SNCF Réseau : la STI OPE laisse ce cas au gestionnaire d’infrastructure."
    cites: [ope-a:6.41, ope-a:5.1]
  not-compatible:
    outcome: Le train ne peut pas continuer en ETCS. Rester à l’arrêt et suivre les instructions de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      where: en ETCS, le bord étant incompatible avec le sol
      local: false
    cites: [ope-a:6.43, ope-a:6.41]
  next-move:
    ask: Que doit faire le train ?
    who: Agent-circulation
    cites: [ope-a:6.41]
    answers:
      - {label: Repartir dans la même direction, to: check-route}
      - {label: Repartir dans la direction opposée, to: opposite-hold}
      - {label: Ne plus bouger, to: end-of-mission}
  check-route:
    do: Vérifier que toutes les conditions de l’itinéraire sont remplies.
    who: Agent-circulation
    cites: [ope-a:6.41]
    to: check-limits
  check-limits:
    do: Rechercher les restrictions, instructions et limitations temporaires de vitesse à inscrire sur l’IE.
    who: Agent-circulation
    cites: [ope-a:6.41, sncf-017:202.9.1]
    to: issue-order
  issue-order:
    do: Délivrer une IE 2. La dispense de marche à vue n’est permise que si la voie est reconnue libre jusqu’au bout de l’autorisation.
    who: Agent-circulation
    details:
      - L’IE 2 révoque une IE 3 déjà délivrée.
    opens: ie-2
    cites: [ope-a:6.41, sncf-017:303.1]
    to: check-order
  check-order:
    do: Vérifier que l’IE vise bien ce train et ce lieu, puis déterminer la vitesse limite applicable.
    who: Conducteur
    details:
      - C’est la plus basse parmi celles du mode SR, du train, de l’horaire ou du livret de ligne, des limitations temporaires et de l’IE.
    lifts: [fr-trip-stop]
    cites: [ope-a:6.41, ope-c:C2, ope-a:4.2]
    to: select-start
  select-start:
    do: Sélectionner « Start », ou « Shunting » pour une manœuvre (en niveau 1 avec signalisation au sol seulement), et appliquer l’IE 2.
    who: Conducteur
    cites: [ope-a:6.41, sncf-017:202.5]
    to: after-start
  after-start:
    ask: Où en est la remise en marche ?
    who: Conducteur
    cites: [ope-a:6.41]
    answers:
      - {label: "« Start » sélectionné, sans erreur de communication", to: sr-on-sight}
      - {label: « Shunting » sélectionné, to: shunting}
      - {label: Message « Communication error » en niveau 2, to: no-ie-2}
  shunting:
    outcome: Reprendre la manœuvre selon l’IE 2, à 30 km/h au plus.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SH
      local: false
    opens: fr-mode-sh
    optional_because: This step already sets the speed of SH.
    cites: [ope-a:6.41, sncf-017:202.5]
  no-ie-2:
    observe: Cette erreur de communication change l’ordre qu’il faut pour repartir.
    lifts: [fr-trip-stop]
    cites: [ope-a:6.41]
    to: communication-error
  communication-error:
    outcome: Signaler ce message à l’agent-circulation. Il faut alors une IE 1, à la place de l’IE 2, pour repartir.
    who: Conducteur
    inform: [Agent-circulation]
    opens: fr-pass-eoa
    required: true
    enter_at: mode
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 1
      name: fr-await-ie-1
      ended_by: [ie-1]
    cites: [ope-a:6.41, ope-a:5.1]
  sr-on-sight:
    warn: En mode SR, marcher à vue, à moins qu’une IE en dispense.
    who: Conducteur
    restriction:
      on_sight: true
      where: en mode SR, sauf dispense
      local: false
      name: fr-sr-on-sight
    cites: [ope-a:6.14, ope-b2:9]
    to: temporary-single-line
  temporary-single-line:
    ask: Le train circule-t-il à contre-sens sur une voie unique temporaire (VUT) ?
    who: Conducteur
    cites: [sncf-017:202.3]
    answers:
      - {label: "Hors VUT, ou sur VUT dans le sens normal", to: sr-30}
      - {label: À contre-sens sur VUT, to: sr-70}
  sr-30:
    do: En mode SR, ne pas dépasser 30 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SR
      local: false
      name: fr-sr-30
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-70:
    do: En mode SR à contre-sens sur VUT, ne pas dépasser 70 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 70
      where: en mode SR, à contre-sens sur VUT
      local: false
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-signals:
    do: Observer la signalisation au sol. En SR, s’arrêter à tout repère d’arrêt ETCS qu’aucune IE n’autorise à franchir, et aviser.
    who: Conducteur
    cites: [sncf-017:202.3, ope-a:6.14, ope-a:5.1]
    to: exemption
  exemption:
    ask: Une IE 1, 2 ou 7 dispense-t-elle de la marche à vue ?
    who: Conducteur
    cites: [ope-a:6.14]
    answers:
      - {label: Pas de dispense, to: on-sight}
      - {label: Dispense portée sur l’IE, to: waived}
  on-sight:
    outcome: Circuler en marche à vue tant que le mode SR est affiché.
    who: Conducteur
    cites: [ope-a:6.14, ope-b2:9]
  waived:
    observe: La dispense lève la marche à vue du mode SR.
    lifts: [fr-sr-on-sight]
    cites: [ope-a:6.14]
    to: exempt
  exempt:
    outcome: Circuler sans marche à vue, dans les limites de l’IE et à la vitesse permise en mode SR.
    who: Conducteur
    cites: [ope-a:6.14, ope-c:C2]
  opposite-hold:
    do: Ordonner par une IE 3 de rester à l’arrêt et de faire une fin de mission.
    who: Agent-circulation
    opens: ie-3
    cites: [ope-a:6.41]
    to: opposite-end-mission
  opposite-end-mission:
    do: Faire la fin de mission, remettre le bord ETCS en service et préparer le mouvement.
    who: Conducteur
    cites: [ope-a:6.41]
    to: opposite-cab
  opposite-cab:
    warn: Si la conduite ne se fait pas depuis la cabine de tête, appliquer les règles de l’entreprise ferroviaire.
    who: Conducteur
    lifts: [fr-trip-stop]
    cites: [ope-a:6.41]
    to: opposite
  opposite:
    outcome: Ne repartir dans la direction opposée que sur une IE 7 de l’agent-circulation.
    doubt: La STI OPE prescrit ici une IE 7 (6.41), mais ses principes (5.1) parlent d’une IE 2 dans les deux directions. La règle détaillée est retenue.
    opens: fr-start-in-sr
    required: true
    enter_at: report
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 7
      name: fr-await-ie-7
      ended_by: [ie-7]
    cites: [ope-a:6.41, ope-a:5.1]
  end-of-mission:
    outcome: Ordonner par une IE 3 de rester à l’arrêt et de faire une fin de mission.
    who: Agent-circulation
    restriction:
      stop: true
      until: jusqu’à la révocation de l’IE 3
      ended_by: [ie-1, ie-2, ie-7]
    opens: ie-3
    cites: [ope-a:6.41]
