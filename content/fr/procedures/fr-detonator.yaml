id: fr-detonator
title: Pétard
applies: Un ou plusieurs pétards isolés explosent au passage du train.
roles: [driver]
topic: danger
keywords: [pétard, pétard isolé, détonation, explosion, bruit sous le train, distance de couverture des obstacles, ça a claqué sous la roue, explosion sous les roues, claquement sec sous le train]
emergency: true
icon: flare
by_heart: true
steps:
  stop:
    do: S’arrêter d’urgence.
    who: Conducteur
    cites: [sncf-017:305]
    to: distance
  distance:
    ask: La distance de couverture des obstacles est-elle connue ?
    who: Conducteur
    cites: [sncf-017:305]
    answers:
      - {label: Distance connue, to: cover-distance}
      - {label: Distance inconnue ou non fixée, to: default-distance}
  cover-distance:
    do: Quoi qu’affiche le DMI, repartir est permis, en marche à vue sur au moins la distance de couverture des obstacles.
    who: Conducteur
    restriction:
      on_sight: true
      where: sur au moins la distance de couverture des obstacles, après le pétard
      local: false
    cites: [sncf-017:305]
    to: resume
  default-distance:
    do: Quoi qu’affiche le DMI, repartir est permis, en marche à vue sur au moins 3000 mètres.
    who: Conducteur
    restriction:
      on_sight: true
      where: sur au moins 3000 mètres après le pétard
      local: false
    cites: [sncf-017:305]
    to: resume
  resume:
    outcome: Cette distance parcourue, la marche normale peut reprendre selon le DMI, si aucune autre mesure n’est imposée.
    who: Conducteur
    cites: [sncf-017:305]
