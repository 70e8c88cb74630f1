id: fr-mode-os
title: Circuler en mode OS
applies: Le DMI propose ou affiche le mode OS (On Sight).
roles: [driver]
topic: etcs
keywords: [vitesse OS, On Sight, marche à vue, Entering OS, canton occupé, acquitter OS, zone de proximité]
steps:
  acknowledge:
    do: Si le cadre du symbole clignote, acquitter le mode OS.
    who: Conducteur
    details:
      - En niveau 2 et en niveau 1 sans signalisation au sol, avant un canton occupé ou présumé tel, la demande vient dans la zone de proximité, à 30 km/h ou moins.
    cites: [ope-a:6.13, sncf-017:202.2]
    to: on-sight
  on-sight:
    do: Marcher à vue, à 30 km/h au plus, sans dépasser la vitesse permise au DMI.
    at_once: true
    who: Conducteur
    restriction:
      vmax_kmh: 30
      on_sight: true
      where: en mode OS
      local: false
      name: fr-os-limit
    cites: [sncf-017:202.2, ope-a:6.13, ope-b2:9]
    to: entering
  entering:
    ask: Le message « Entering OS » est-il affiché ?
    who: Conducteur
    cites: [sncf-017:202.2, ope-a:6.13]
    answers:
      - {label: Message affiché, to: previous-limit}
      - {label: Pas de message, to: end-of-block}
  previous-limit:
    do: Garder aussi la vitesse ou le mode le plus restrictif donné auparavant par le DMI ou la signalisation au sol.
    who: Conducteur
    restriction:
      condition: Garder la vitesse ou le mode antérieur le plus restrictif
      where: tant que « Entering OS » est affiché
      local: true
    cites: [sncf-017:202.2, ope-a:6.13]
    to: end-of-block
  end-of-block:
    outcome: Le mode OS dure jusqu’au bout du canton.
    who: Conducteur
    cites: [sncf-017:202.2, sncf-017:403]
