id: fr-accidental-stop
title: Repartir après un arrêt accidentel
applies: Le train s’est arrêté de façon imprévue, sans train trip, et doit repartir.
roles: [driver]
topic: running
keywords: [arrêt accidentel, arrêt imprévu, arrêt en pleine voie, remise en marche, fin du canton, 3 km, 160 km/h, marche à vue, repartir après un arrêt en ligne, arrêt en pleine ligne pour un voyageur]
steps:
  level:
    ask: En quel niveau le train circule-t-il ?
    who: Conducteur
    cites: [sncf-017:202.7.1, sncf-017:202.7.2]
    answers:
      - {label: Niveau 1, to: progress}
      - {label: Niveau 2, to: level-2}
  level-2:
    outcome: Vérifier que le DMI permet de repartir et suivre ses indications.
    who: Conducteur
    cites: [sncf-017:202.7.2]
  progress:
    ask: Où en est le train ?
    who: Conducteur
    cites: [sncf-017:202.7.1]
    answers:
      - {label: "Encore arrêté, ou à moins de 3 kilomètres de l’arrêt dans le même canton", to: check-display}
      - {label: "Au moins 3 kilomètres parcourus dans ce canton, que le dernier véhicule n’a pas dégagé", to: nothing-against}
      - {label: "Fin du canton atteinte avant 3 kilomètres, ou canton dégagé par le dernier véhicule", to: block-left}
  check-display:
    do: Avant de repartir, vérifier que rien au DMI ne s’y oppose. La situation a pu changer sans que le DMI le montre.
    who: Conducteur
    cites: [sncf-017:202.7.1]
    to: on-sight
  on-sight:
    do: Marcher à vue jusqu’à la fin du canton où le train s’est arrêté.
    who: Conducteur
    restriction:
      on_sight: true
      until: jusqu’à la fin du canton de l’arrêt, ou après 3 kilomètres si rien ne s’y oppose
      name: fr-after-accidental-stop
    cites: [sncf-017:202.7.1]
    to: temporary-single-line
  temporary-single-line:
    ask: Le train circule-t-il à contre-sens sur une voie unique temporaire (VUT) ?
    who: Conducteur
    cites: [sncf-017:202.3]
    answers:
      - {label: "Hors VUT, ou sur VUT dans le sens normal", to: as-sr-30}
      - {label: À contre-sens sur VUT, to: as-sr-70}
  as-sr-30:
    do: Comme en mode SR, ne pas dépasser 30 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      until: jusqu’à la fin du canton de l’arrêt, ou après 3 kilomètres si rien ne s’y oppose
      name: fr-after-accidental-stop
    cites: [sncf-017:202.7.1, sncf-017:202.3]
    to: stricter
  as-sr-70:
    do: Comme en mode SR à contre-sens sur VUT, ne pas dépasser 70 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 70
      where: à contre-sens sur VUT
      local: false
      until: jusqu’à la fin du canton de l’arrêt, ou après 3 kilomètres si rien ne s’y oppose
      name: fr-after-accidental-stop
    cites: [sncf-017:202.7.1, sncf-017:202.3]
    to: stricter
  stricter:
    do: Respecter toute indication du DMI et toute instruction reçue, ordres écrits compris, qui est plus restrictive.
    who: Conducteur
    cites: [sncf-017:202.7.1]
    to: after-distance
  after-distance:
    outcome: Si le canton n’est pas fini après 3 kilomètres et que rien ne s’y oppose, la marche normale peut reprendre, à 160 km/h au plus jusqu’à son dégagement.
    who: Conducteur
    restriction:
      vmax_kmh: 160
      where: si la marche normale reprend après 3 kilomètres
      local: false
      until: jusqu’à ce que le dernier véhicule ait dégagé le canton de l’arrêt
      name: fr-long-block
    cites: [sncf-017:202.7.1]
  nothing-against:
    do: Vérifier que rien ne s’oppose à la reprise de la marche normale.
    who: Conducteur
    lifts: [fr-after-accidental-stop]
    cites: [sncf-017:202.7.1]
    to: long-block
  long-block:
    outcome: Si rien ne s’y oppose, la marche normale peut reprendre, à 160 km/h au plus jusqu’à ce que le dernier véhicule ait dégagé le canton.
    who: Conducteur
    restriction:
      vmax_kmh: 160
      until: jusqu’à ce que le dernier véhicule ait dégagé le canton de l’arrêt
      name: fr-long-block
    cites: [sncf-017:202.7.1]
  block-left:
    observe: Le train a atteint la fin du canton où il s’était arrêté.
    lifts: [fr-after-accidental-stop, fr-long-block]
    cites: [sncf-017:202.7.1]
    to: block-ended
  block-ended:
    outcome: La marche à vue due à l’arrêt prend fin. Suivre le DMI, la signalisation et les instructions reçues.
    who: Conducteur
    doubt: L’article ne dit pas jusqu’où le conducteur se considère en mode SR. La fin du canton est retenue, comme pour la marche à vue.
    cites: [sncf-017:202.7.1]
