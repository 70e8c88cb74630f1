id: ch-signaller-alarm
title: Alarme au poste
applies: Le chef-circulation constate un danger ou un accident, ou reçoit un appel d’urgence ou une alerte.
roles: [signaller]
topic: danger
keywords: [appel d’urgence, danger, accident, déraillement, véhicules à la dérive, signal dépassé, obstacle, personne sur la voie, incendie en tunnel, glissement de terrain, matières dangereuses]
emergency: true
icon: alarm-light
desk: fault
steps:
  assess:
    do: Reconnaître le danger et en évaluer les suites. Les règles propres à un ouvrage passent avant celles-ci.
    cites: [pct-9:13.1, pct-9:13.4, pct-9:13.2]
    to: signals
  signals:
    do: Selon le danger, mettre aussitôt les signaux à l’arrêt et lancer un appel d’urgence. Laisser un train en feu sortir du tunnel.
    doubt: Les PCT citent ces mesures comme exemples, à choisir selon le danger.
    cites: [pct-9:13.4]
    to: installations
  installations:
    do: Selon le danger, déclencher la ligne de contact, enclencher les passages à niveau et protéger les voies.
    cites: [pct-9:13.4]
    to: warn-people
  warn-people:
    do: Selon le danger, faire arrêter les véhicules à la dérive et avertir les personnes menacées.
    cites: [pct-9:13.4]
    to: alarm
  alarm:
    do: "Donner l’alarme selon les dispositions d’exécution du gestionnaire d’infrastructure. Faire préciser : qui appelle, quoi, où et quand."
    cites: [pct-9:13.5, pct-9:13.1]
    to: tunnel
  tunnel:
    ask: Un tunnel est-il touché ?
    cites: [pct-9:13.4]
    answers:
      - {label: Hors tunnel, to: slow-down}
      - {label: Dans un tunnel, to: let-out}
  let-out:
    do: Selon le danger, laisser le convoi sortir du tunnel et n’y admettre aucune autre circulation.
    restriction:
      condition: Aucune autre circulation
      where: dans le tunnel touché
      until: jusqu’à ce que tout danger soit exclu
      local: true
      name: ch-danger-protection
    each_movement: confirm
    cites: [pct-9:13.4]
    to: slow-down
  slow-down:
    do: Si des convois peuvent encore passer, ordonner au besoin une réduction de vitesse.
    opens: ch-order-5
    each_movement: optional-order
    demands: [approach, consent]
    cites: [pct-9:13.4]
    to: rescue
  rescue:
    do: "Protéger le sauvetage, selon le cas : voie barrée, vitesse réduite, ligne de contact déclenchée et mise à la terre, protecteurs."
    each_movement: confirm
    cites: [pct-9:13.6]
    to: casualties
  casualties:
    warn: Après un accident, assister les blessés et ne jamais rouler sur une victime. Hors sécurité et sauvetage, ne rien changer sur les lieux.
    opens: ch-casualties
    cites: [pct-9:14.6, pct-9:14.7]
    to: help-called
  help-called:
    warn: Un convoi qui attend l’aide demandée ne se déplace qu’avec l’assentiment du chef-circulation.
    cites: [pct-9:14.3]
    to: over
  over:
    ask: Tout danger est-il exclu, les enquêteurs ont-ils libéré les lieux, et aucun service ne s’oppose-t-il à la reprise ?
    cites: [pct-9:13.7]
    answers:
      - {label: Tout est rempli, to: cleared}
      - {label: Une condition au moins manque, to: keep}
  cleared:
    observe: Le danger est écarté.
    lifts: [ch-danger-protection]
    cites: [pct-9:13.7]
    to: resume
  resume:
    outcome: Les mesures de protection peuvent être levées et l’exploitation reprise.
    closes: true
    cites: [pct-9:13.7]
  keep:
    outcome: Maintenir les mesures de protection.
    restriction:
      condition: Mesures de protection maintenues
      where: sur le lieu du danger ou de l’accident
      until: jusqu’à ce que tout danger soit exclu et les lieux libérés, sans instruction contraire
      local: true
      name: ch-danger-protection
    cites: [pct-9:13.7]
