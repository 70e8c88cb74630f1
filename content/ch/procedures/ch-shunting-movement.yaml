id: ch-shunting-movement
title: Exécuter une manœuvre en gare
applies: Le chef de manœuvre, ou le mécanicien seul, demande un parcours, reçoit l’assentiment et fait avancer.
roles: [driver]
topic: shunting
keywords: [demander un parcours, ordre d’avancer, signal nain précédent, course de manœuvre, Fahrweg verlangen, Fahrbefehl, richiedere l’itinerario]
steps:
  boards:
    do: Vérifier que tout est attelé, sans signal d’accostage interdit ni panneau de préchauffage ou de sabot d’arrêt.
    cites: [pct-4:2.2.1]
    to: loads
  loads:
    do: "Vérifier : manutention arrêtée, agrès ôtés, charge assurée, portes et trappes fermées, rien hors gabarit."
    cites: [pct-4:2.2.1]
    to: points
  points:
    ask: Les aiguilles du parcours sont-elles centralisées ?
    cites: [pct-4:2.2.1, pct-4:2.4.1, pct-4:2.4.6]
    answers:
      - {label: Centralisées, to: request}
      - {label: En partie seulement, to: mixed}
      - {label: Non centralisées, to: local}
      - {label: Impossible de le savoir, to: unsure}
  unsure:
    outcome: Prendre contact avec le chef-circulation avant de manœuvrer.
    inform: [Chef-circulation]
    cites: [pct-4:2.4.1]
  mixed:
    warn: L’assentiment ne couvre que la zone centralisée. Dans l’autre, établir le parcours soi-même, d’entente avec les autres manœuvres.
    cites: [pct-4:2.4.6]
    to: mixed-points
  mixed-points:
    warn: "Hors zone centralisée : ne tourner qu’une aiguille libre, et vérifier que la lame plaque. Une voie principale exige l’autorisation du chef-circulation."
    cites: [pct-4:2.4.6]
    to: request
  local:
    do: S’entendre avec les autres chefs de manœuvre. Pour une voie principale, obtenir l’autorisation du chef-circulation.
    cites: [pct-4:2.4.6]
    to: hand-points
  hand-points:
    do: "Établir soi-même le parcours : ne tourner qu’une aiguille libre, à temps, et vérifier que la lame plaque."
    cites: [pct-4:2.4.6]
    to: brief
  request:
    do: Juste avant de partir, demander le parcours jusqu’à destination. Par une voie occupée, le demander en deux fois.
    inform: [Chef-circulation]
    say: « de (voie) … à (voie) … »
    details:
      - "Deux fois : jusqu’à la voie occupée, puis de celle-ci à la voie de destination."
    cites: [pct-4:2.2.2, pct-4:2.2.1]
    to: special
  special:
    do: Préciser s’il y a lancer, laisser-couler, pousse non accompagnée ou véhicules particuliers. De ces derniers, annoncer aussi l’arrivée.
    cites: [pct-4:2.2.2, pct-4:2.2.4]
    to: consent
  consent:
    ask: Comment l’assentiment se présente-t-il ?
    cites: [pct-4:2.4.4, pct-4:2.4.5, pct-4:2.4.7, pct-9:2.4.4, pct-4:2.1]
    answers:
      - {label: "Signal nain ouvert, sans aiguille ni croisement libre avant lui", to: brief}
      - {label: "Signal nain ouvert, avec une aiguille ou un croisement libre avant lui", to: behind}
      - {label: Par le signal d’arrêt de manœuvre, to: first-only}
      - {label: "De vive voix ou par gestes, sans signal nain ni signal d’arrêt de manœuvre", to: brief}
      - {label: "Par un ordre quittancé de franchir le signal fermé, pour cette course", to: brief}
      - {label: "Pas d’assentiment, ou pas clair", to: wait}
  wait:
    outcome: Ne pas avancer. Attendre l’assentiment ; s’il n’est pas clair, le faire répéter.
    cites: [pct-4:2.1, pct-4:2.4.1]
  behind:
    warn: "N’avancer que si le signal nain précédent est ouvert aussi. Invisible, ou trait dorsal éteint : demander l’assentiment au chef-circulation."
    cites: [pct-4:2.4.4]
    to: brief
  first-only:
    warn: Si plusieurs mouvements attendent, l’assentiment ne vaut que pour le premier.
    cites: [pct-4:2.4.7]
    to: brief
  brief:
    do: "Aviser le mécanicien : frein à air automatique inutilisé, ralentissements, caténaire déclenchée ou à la terre, mesures de chantier."
    inform: [Mécanicien]
    details:
      - Les mesures de chantier comprennent une éventuelle suppression de la marche à vue.
    cites: [pct-4:2.5.1]
    to: people
  people:
    do: "Vérifier autant que possible : personnes exposées averties, freins desserrés, autres moyens de freinage ôtés."
    cites: [pct-4:2.5.1]
    to: route
  route:
    do: "Vérifier de même : signaux corrects, aiguilles bien placées et en fin de course, dérailleurs et sabots ôtés."
    cites: [pct-4:2.5.1]
    to: crossings
  crossings:
    do: "Vérifier de même : passages à niveau surveillés enclenchés, trafic routier réglé à la main là où c’est prescrit."
    cites: [pct-4:2.5.1]
    to: speed
  speed:
    do: Déterminer la vitesse maximale.
    opens: ch-shunting-find-speed
    required: true
    enter_at: station
    cites: [pct-4:3.6.2]
    to: go
  go:
    outcome: Donner l’ordre d’avancer et observer le parcours. Si le départ tarde, aviser le chef-circulation et, au besoin, redemander le parcours.
    cites: [pct-4:2.5.2, pct-4:2.6.1, pct-4:2.5.1]
