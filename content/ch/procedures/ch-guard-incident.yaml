id: ch-guard-incident
title: "Incident : tâches de l’accompagnateur"
applies: L’accompagnateur de train fait face à un danger ou à un dérangement dont il ignore la cause.
roles: [driver]
topic: danger
keywords: [chef de train, agent de train, mécanicien injoignable, mécanicien ne répond pas, malaise du mécanicien, robinet d’accouplement, CGT, dérangement inconnu, quitter le train]
steps:
  avoid-alarm-brake:
    warn: "Incendie ou dérangement inconnu : éviter autant que possible de tirer le frein d’alarme dans un tunnel ou sur un pont."
    who: Accompagnateur de train
    cites: [cff-9.13:2.2]
    to: call-driver
  call-driver:
    do: Appeler aussitôt le mécanicien pour connaître la cause et décider des mesures.
    who: Accompagnateur de train
    inform: [Mécanicien]
    cites: [cff-9.13:2.2]
    to: reached
  reached:
    ask: Le mécanicien répond-il ?
    who: Accompagnateur de train
    cites: [cff-9.13:2.2.1]
    answers:
      - {label: Mécanicien joint, to: leaving}
      - {label: Mécanicien injoignable, to: apply-brake}
  apply-brake:
    do: Tirer un frein d’alarme, ou vider la conduite générale par un robinet d’accouplement.
    who: Accompagnateur de train
    cites: [cff-9.13:2.2.1]
    to: join-driver
  join-driver:
    do: Rejoindre ensuite le mécanicien. S’il faut descendre du train, informer d’abord les voyageurs et se protéger.
    who: Accompagnateur de train
    cites: [cff-9.13:2.2.1, cff-9.13:2.2.2]
    to: call-cgt
  call-cgt:
    outcome: Appeler le CGT et demander l’aide nécessaire, si le mécanicien ne l’a pas déjà fait.
    who: Accompagnateur de train
    inform: [CGT]
    cites: [cff-9.13:2.2.1]
  leaving:
    ask: Faut-il descendre du train ?
    who: Accompagnateur de train
    cites: [cff-9.13:2.2.2]
    answers:
      - {label: Il faut descendre, to: inform-passengers}
      - {label: L’accompagnateur reste à bord, to: agreed-measures}
  agreed-measures:
    outcome: Appliquer les mesures décidées avec le mécanicien.
    who: Accompagnateur de train
    cites: [cff-9.13:2.2]
  inform-passengers:
    do: "Informer les voyageurs : causes, consignes de sécurité, etc."
    who: Accompagnateur de train
    inform: [Voyageurs]
    cites: [cff-9.13:2.2.2]
    to: protect-yourself
  protect-yourself:
    outcome: Veiller à sa propre protection.
    who: Accompagnateur de train
    cites: [cff-9.13:2.2.2]
