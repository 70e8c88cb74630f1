id: ch-signaller-fire
title: Train en feu annoncé
applies: Un incendie, de la fumée ou un soupçon d’incendie dans un train est annoncé au chef-circulation.
roles: [signaller]
topic: danger
keywords: [Incendie à bord du train, feu dans un train, fumée, incendie en tunnel, évacuation, GBT, CBT, LBT]
emergency: true
icon: fire
desk: fault
steps:
  let-out:
    do: Si le train est dans un tunnel, le laisser en sortir et n’y admettre aucune autre circulation.
    doubt: Les PCT citent ces mesures comme exemples, à choisir selon le danger.
    cites: [pct-9:13.4, cff-9.13:5.1]
    to: others
  others:
    do: Selon le danger, mettre les signaux à l’arrêt devant les autres convois et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: structure
  structure:
    warn: Les règles propres à un ouvrage passent avant celles-ci.
    cites: [pct-9:13.4]
    to: alarm
  alarm:
    do: "Donner l’alarme selon les dispositions d’exécution du gestionnaire d’infrastructure. Faire préciser : qui appelle, quoi, où et quand."
    cites: [pct-9:13.5, pct-9:13.1]
    to: where
  where:
    ask: Où se trouve le train ?
    cites: [cff-9.13:5.4]
    answers:
      - {label: Hors tunnel, to: doors}
      - {label: "Dans le GBT, le CBT ou le LBT", to: agree-stop}
      - {label: Dans un autre tunnel, to: keep-clear}
  agree-stop:
    do: "Convenir du point d’arrêt avec le mécanicien. CBT, train de voyageurs non accompagné : zone d’évacuation de secours Vezia, Giubiasco ou San Antonino."
    inform: [Mécanicien]
    cites: [cff-9.13:5.4]
    to: keep-clear
  keep-clear:
    warn: N’admettre aucune autre circulation dans ce tunnel.
    restriction:
      condition: Aucune autre circulation
      where: dans le tunnel touché
      until: jusqu’à ce que tout danger soit exclu
      local: true
      name: ch-danger-protection
    each_movement: confirm
    cites: [pct-9:13.4]
    to: doors
  doors:
    do: "Train non accompagné, tout entier à quai ou en halte de secours : s’entendre avec le mécanicien pour libérer les portes."
    cites: [cff-9.13:5.4]
    to: go-on
  go-on:
    outcome: Continuer avec les mesures prévues pour tout danger.
    opens: ch-signaller-alarm
    required: true
    enter_at: slow-down
    cites: [pct-9:13.1, pct-9:13.6]
