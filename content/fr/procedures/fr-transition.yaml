id: fr-transition
title: Transition vers le niveau 1 ou 2
applies: Le train approche d’un point limite de domaine (PLD) et va passer en ETCS niveau 1 ou 2.
roles: [driver]
topic: etcs
keywords: [transition de niveau, PLD, entrée en ETCS, sortie de TVM, acquitter la transition, Entering FS, Entering OS, transition ratée, changement de niveau, passage de la TVM à l’ETCS]
steps:
  announced:
    observe: Avant le PLD, un symbole et un son annoncent la transition.
    details:
      - Vers le niveau 2, des points d’information font d’abord appeler le RBC, qui fournit les données nécessaires.
      - Vers le niveau 1, le document RFN-IG-SE 02 C-00-n°002 contient une particularité de la LGV BPL.
    cites: [sncf-017:201.1, sncf-017:201.2]
    to: displayed
  displayed:
    ask: Au PLD, le DMI montre-t-il le nouveau niveau, le mode et une vitesse limite ?
    who: Conducteur
    cites: [sncf-017:201.1, sncf-017:201.2, ope-a:6.46]
    answers:
      - {label: Les trois sont affichés, to: origin}
      - {label: "Transition manquée, sans train trip", to: stop}
      - {label: Train trip, to: trip}
  origin:
    ask: D’où vient le train ?
    who: Conducteur
    cites: [sncf-017:201.1, sncf-017:201.2]
    answers:
      - {label: "De la signalisation nationale (signaux au sol ou TVM), hors ETCS", to: acknowledge}
      - {label: "De l’autre niveau ETCS (1 ou 2), donc sans acquittement", to: forget}
  acknowledge:
    do: Acquitter la transition.
    who: Conducteur
    cites: [sncf-017:201.1, sncf-017:201.2]
    to: forget
  forget:
    do: Ne plus tenir compte de ce qu’indiquait le dernier panneau au sol ou la TVM.
    who: Conducteur
    cites: [sncf-017:201.1, sncf-017:201.2]
    to: entering
  entering:
    ask: Le message « Entering FS » ou « Entering OS » est-il affiché ?
    who: Conducteur
    cites: [sncf-017:201.1, sncf-017:202.1, sncf-017:202.2]
    answers:
      - {label: Message affiché, to: previous-limit}
      - {label: Pas de message, to: mode}
  previous-limit:
    do: Garder aussi la vitesse ou le mode le plus restrictif donné auparavant par le DMI ou la signalisation au sol.
    who: Conducteur
    restriction:
      condition: Garder la vitesse ou le mode antérieur le plus restrictif
      where: tant que « Entering FS » ou « Entering OS » est affiché
      local: true
    cites: [sncf-017:201.1, sncf-017:202.1, sncf-017:202.2, ope-a:6.12]
    to: mode
  mode:
    ask: Quel mode le DMI affiche-t-il ?
    who: Conducteur
    details:
      - Selon l’occupation des cantons autour du PLD, la transition peut se faire en mode OS.
    cites: [sncf-017:201.1, sncf-017:201.2]
    answers:
      - {label: Mode FS, to: full-supervision}
      - {label: Mode OS, to: on-sight}
      - {label: Mode SR, to: staff-responsible}
      - {label: Mode LS, to: limited-supervision}
  full-supervision:
    outcome: Circuler sans dépasser la vitesse permise au DMI.
    who: Conducteur
    cites: [ope-a:6.12]
  on-sight:
    outcome: Marcher à vue, à 30 km/h au plus, sans dépasser la vitesse permise au DMI.
    at_once: true
    who: Conducteur
    restriction:
      vmax_kmh: 30
      on_sight: true
      where: en mode OS
      local: false
      name: fr-os-limit
    opens: fr-mode-os
    optional_because: This step already sets the limits of OS.
    cites: [sncf-017:202.2, ope-a:6.13]
  staff-responsible:
    outcome: Appliquer les règles du mode SR.
    who: Conducteur
    opens: fr-mode-sr
    required: true
    cites: [sncf-017:202.3, ope-a:6.14]
  limited-supervision:
    refer: Observer et respecter la signalisation au sol. Le passage en mode LS suit la consigne locale d’exploitation.
    who: Conducteur
    cites: [sncf-017:202.4]
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip. Après « Start », vérifier le niveau et le corriger avant de repartir.
    who: Conducteur
    opens: fr-train-trip
    required: true
    cites: [ope-a:6.46, ope-a:6.41]
  stop:
    do: S’arrêter d’urgence.
    who: Conducteur
    doubt: La STI OPE (6.46) n’impose l’arrêt immédiat que dans un cas, dont la copie consultée a perdu l’intitulé. Une transition manquée est ici traitée en anomalie de signalisation.
    cites: [ope-a:6.46, sncf-017:304]
    to: report
  report:
    do: Dès l’arrêt, aviser l’agent-circulation.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.46, sncf-017:304]
    to: level-available
  level-available:
    ask: Le bon niveau est-il disponible à bord ?
    who: Conducteur
    cites: [ope-a:6.46]
    answers:
      - {label: Niveau disponible, to: change-level}
      - {label: Niveau indisponible, to: report-failure}
  change-level:
    outcome: À l’arrêt, sélectionner le bon niveau, puis repartir selon les consignes opérationnelles.
    who: Conducteur
    cites: [ope-a:6.46, sncf-017:304]
  report-failure:
    do: Aviser l’agent-circulation de la panne, du lieu et des restrictions du train s’il devait continuer.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:15]
    to: wait-permission
  wait-permission:
    warn: Ne pas partir ni repartir sans la permission de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
    cites: [ope-b2:15]
    to: follow
  follow:
    outcome: Suivre les instructions de l’agent-circulation. S’il permet de continuer, respecter les restrictions du train.
    who: Conducteur
    cites: [ope-b2:15, ope-a:6.46]
