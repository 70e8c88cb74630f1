id: ch-crossing-pass
title: Franchir un PN en dérangement
applies: Le feu de contrôle est éteint, le contrôle de la marche des trains réagit, ou un passage à niveau surveillé est à tenir pour dérangé.
roles: [driver]
topic: infrastructure
keywords: [feu de contrôle éteint, passage à niveau, barrières ouvertes, au pas, siffler, signal principal pour PN en dérangement, signalisation extérieure, barrières restent ouvertes, barrières ne se ferment pas, feu de contrôle qui ne clignote pas]
steps:
  cause:
    ask: Comment le dérangement se présente-t-il ?
    cites: [pct-9:7.1.2, pct-9:7.1.1]
    answers:
      - {label: "ETCS Level 1 : « PN hors service » au DMI", to: etcs}
      - {label: "Feu de contrôle éteint, ou autre réaction du contrôle de la marche des trains", to: guarded}
      - {label: Assentiment par le signal principal pour PN en dérangement, to: crossing-signal}
      - {label: "PN annoncé en dérangement, ou à tenir pour tel", to: guarded}
  etcs:
    outcome: Freiner immédiatement et suivre l’aide-mémoire E.
    opens: ch-l1-e-crossing-balise
    required: true
    cites: [cff-l1:6.1]
  crossing-signal:
    do: Ne pas dépasser 60 km/h jusqu’au dernier PN en dérangement. En ETCS Level 1, suivre l’aide-mémoire D.
    restriction:
      vmax_kmh: 60
      where: après le signal principal pour PN en dérangement
      until: jusqu’au dernier passage à niveau en dérangement de l’installation
      local: false
    opens: ch-l1-d-crossing-signal
    optional_because: It applies in ETCS Level 1 only, and its speeds are set here too.
    cites: [pct-9:7.1.2, cff-l1:5.1]
    to: points
  points:
    warn: Ne pas dépasser 40 km/h sur les aiguilles, en gare comme en pleine voie.
    restriction:
      vmax_kmh: 40
      where: sur les aiguilles en gare et en pleine voie, après le signal principal pour PN en dérangement
      local: true
    cites: [pct-9:7.1.2]
    to: guarded
  guarded:
    ask: Le passage à niveau est-il surveillé sur place ?
    cites: [pct-9:7.1.3, pct-9:7.1.4]
    answers:
      - {label: "Pas de surveillance sur place, ou dans le doute", to: walking-pace}
      - {label: Surveillance sur place confirmée, to: cross-guarded}
  cross-guarded:
    outcome: Le passage peut être franchi à la vitesse maximale autorisée, dans les limites déjà en vigueur.
    cites: [pct-9:7.1.3]
  walking-pace:
    do: Ralentir au pas d’homme avant le passage à niveau. S’arrêter s’il le faut.
    restriction:
      condition: Au pas d’homme, arrêt s’il le faut
      where: à chaque passage à niveau en dérangement non surveillé sur place
      until: jusqu’à ce que le premier véhicule l’ait franchi
      local: true
    cites: [pct-9:7.1.3]
    to: damaged
  damaged:
    warn: Si une cause extérieure a abîmé mécaniquement l’installation, convenir de la suite avec le personnel concerné.
    cites: [pct-9:7.1.1]
    to: whistle
  whistle:
    do: Émettre des signaux d’avertissement et engager le premier véhicule sur le passage.
    cites: [pct-9:7.1.3]
    to: resume
  resume:
    do: Une fois le premier véhicule au-delà du passage, revenir à la vitesse autorisée.
    cites: [pct-9:7.1.3]
    to: report
  report:
    outcome: "Feu éteint ou réaction du contrôle sans avis préalable : le signaler au chef-circulation, au plus tard une fois passé le dernier PN de l’installation."
    inform: [Chef-circulation]
    cites: [pct-9:7.1.2]
