id: ch-fire-on-board
title: Incendie à bord
applies: Un incendie est constaté dans le train. Fumée ou soupçon d’incendie s’annoncent par le même mot-clé.
roles: [driver]
topic: danger
keywords: [feu à bord, fumée dans le train, Incendie à bord du train, alarme incendie, détecteur d’incendie, odeur de brûlé, flammes, tunnel, évacuation, GBT, CBT, LBT, voiture en feu, locomotive en feu, feu aux toilettes, fumée dans une voiture, début d’incendie, fumée en cabine]
emergency: true
icon: fire
steps:
  slow-down:
    do: Réduire la vitesse à 80 km/h.
    details:
      - "Principe : alarmer, sauver, éteindre."
    restriction:
      vmax_kmh: 80
      until: jusqu’à l’arrêt au prochain endroit approprié
      name: ch-fire-speed
    cites: [cff-9.13:5.4, cff-9.13:5.1, cff-9.13:5]
    to: no-tunnel
  no-tunnel:
    warn: Ne pas entrer dans un tunnel. Si le train y est déjà, éviter de s’y arrêter, au besoin en pontant le frein d’urgence.
    restriction:
      condition: Ne pas entrer dans un tunnel, éviter de s’y arrêter
      where: avec un incendie à bord
      until: jusqu’à l’arrêt au prochain endroit approprié
      local: false
      name: ch-fire-tunnels
    cites: [cff-9.13:5.4, pct-9:13.4]
    to: air-conditioning
  air-conditioning:
    do: Appuyer sur « Arrêt climatisation » et déclencher la ligne de train.
    doubt: Pour un incendie, un seul moyen suffit, ou un arrêt automatique vérifié. Pour tout danger, le livret demande les deux, ce qui est retenu ici.
    cites: [cff-9.13:5.4, cff-9.13:2.1.1]
    to: emergency-call
  emergency-call:
    do: Lancer un appel d’urgence.
    say: « Incendie à bord du train »
    inform: [Chef-circulation]
    cites: [cff-9.13:5.4, cff-9.13:5.1]
    to: inform-train
  inform-train:
    do: Informer l’accompagnateur de train ou les voyageurs.
    inform: [Accompagnateur de train ou voyageurs]
    cites: [cff-9.13:5.4]
    to: plan-stop
  plan-stop:
    warn: Prévoir l’arrêt au prochain endroit approprié, au plus tard à la prochaine gare ou halte.
    cites: [cff-9.13:5.4]
    to: where
  where:
    ask: Où se trouve le train ?
    cites: [cff-9.13:5.4]
    answers:
      - {label: "Hors des tunnels GBT, CBT et LBT", to: stop}
      - {label: Dans le GBT ou le LBT, to: agree-stop}
      - {label: Dans le CBT, to: cbt-train}
  cbt-train:
    ask: De quel train s’agit-il ?
    cites: [cff-9.13:5.4]
    answers:
      - {label: Train de voyageurs non accompagné, to: cbt-agree-stop}
      - {label: Tout autre train, to: agree-stop}
  agree-stop:
    do: Convenir du point d’arrêt avec le chef-circulation.
    inform: [Chef-circulation]
    cites: [cff-9.13:5.4]
    to: stop
  stop:
    do: S’arrêter au prochain endroit qui permet de combattre le feu et d’évacuer, au plus tard à la prochaine gare ou halte.
    cites: [cff-9.13:5.4]
    to: alert-signal
  alert-signal:
    do: À l’arrêt, allumer le signal d’alerte.
    cites: [cff-9.13:5.4]
    to: platform
  platform:
    ask: Le train est-il tout entier le long d’un quai ou d’une halte de secours ?
    cites: [cff-9.13:5.4]
    answers:
      - {label: Tout le train est à quai ou en halte de secours, to: release-doors}
      - {label: Tout ou partie du train est ailleurs, to: no-release}
  release-doors:
    do: "S’entendre avec l’accompagnateur (train non accompagné : avec le chef-circulation), puis libérer les portes de ce côté."
    cites: [cff-9.13:5.4]
    to: diagnostics
  no-release:
    warn: "La condition pour libérer les portes n’est pas remplie : se concerter avec l’accompagnateur ou le chef-circulation."
    doubt: Le texte ne règle la libération des portes que pour un train entièrement à quai ou en halte de secours. Il ne dit pas comment évacuer ailleurs.
    cites: [cff-9.13:5.4]
    to: diagnostics
  cbt-agree-stop:
    do: "Fixer avec le chef-circulation le prochain endroit approprié : zone d’évacuation de secours Vezia, Giubiasco ou San Antonino."
    inform: [Chef-circulation]
    cites: [cff-9.13:5.4]
    to: cbt-stop
  cbt-stop:
    do: Y arrêter le train dans tous les cas.
    cites: [cff-9.13:5.4]
    to: cbt-alert-signal
  cbt-alert-signal:
    do: À l’arrêt, allumer le signal d’alerte.
    cites: [cff-9.13:5.4]
    to: cbt-release-doors
  cbt-release-doors:
    do: Y libérer les portes dans tous les cas, du côté correspondant.
    cites: [cff-9.13:5.4]
    to: diagnostics
  diagnostics:
    do: Surveiller l’écran de diagnostic.
    cites: [cff-9.13:5.4]
    to: check-on-site
  check-on-site:
    do: Aller contrôler le lieu de l’alarme, après les mesures à prendre avant de quitter la cabine.
    opens: ch-leave-cab
    cites: [cff-9.13:5.4, cff-9.13:2.1.3]
    to: vehicle-booklet
  vehicle-booklet:
    warn: Si un dispositif d’extinction s’est déclenché, suivre le livret de matériel roulant. Ses règles divergentes priment.
    cites: [cff-9.13:5.3, cff-9.13:5.1]
    to: helpdesk
  helpdesk:
    do: Informer dans tous les cas le Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.13:5.4]
    to: decide-on-going-on
  decide-on-going-on:
    outcome: Avant de repartir, établir selon les dégâts si la marche peut reprendre.
    opens: ch-after-fire
    required: true
    enter_at: event-memory
    cites: [cff-9.13:5.6]
