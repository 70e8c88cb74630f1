id: ch-signaller-runaway
title: Véhicules à la dérive
applies: Le chef-circulation constate ou apprend que des véhicules roulent sans contrôle.
roles: [signaller]
topic: danger
keywords: [wagon à la dérive, wagon parti tout seul, véhicule échappé, rame qui roule seule]
emergency: true
icon: train-car-box
desk: fault
steps:
  signals:
    do: Mettre aussitôt les signaux à l’arrêt devant les convois menacés et lancer un appel d’urgence.
    doubt: Les PCT citent ces mesures comme exemples, à choisir selon le danger.
    cites: [pct-9:13.4, pct-9:13.2]
    to: crossings
  crossings:
    do: Enclencher les passages à niveau menacés et protéger les voies.
    cites: [pct-9:13.4]
    to: stop-vehicles
  stop-vehicles:
    do: Faire arrêter les véhicules et avertir les personnes menacées.
    cites: [pct-9:13.4]
    to: structure
  structure:
    warn: Les règles propres à un ouvrage passent avant celles-ci.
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
      - {label: Hors tunnel, to: go-on}
      - {label: Dans un tunnel, to: in-tunnel}
  go-on:
    outcome: Continuer avec les mesures prévues pour tout danger.
    opens: ch-signaller-alarm
    required: true
    enter_at: slow-down
    cites: [pct-9:13.1, pct-9:13.6]
  in-tunnel:
    outcome: Continuer avec les mesures prévues pour tout danger.
    opens: ch-signaller-alarm
    required: true
    enter_at: let-out
    cites: [pct-9:13.1, pct-9:13.6]
