id: ch-alert-signal
title: Signal d’alerte en vue
applies: Le mécanicien aperçoit le signal d’alerte.
roles: [driver]
topic: danger
keywords: [signal d’alerte, feux d’alerte, train croiseur, feux rouges en face, train en détresse]
steps:
  stop:
    do: Arrêter le convoi immédiatement.
    cites: [pct-9:14.1]
    to: clarify
  clarify:
    do: Chercher à savoir ce qui se passe.
    cites: [pct-9:14.1]
    to: result
  result:
    ask: Quelle est la situation ?
    cites: [pct-9:14.1]
    answers:
      - {label: "Aucune aide nécessaire, et repartir est sans danger", to: go-on}
      - {label: "Aide nécessaire, danger ou doute", to: stay}
  go-on:
    outcome: La marche peut reprendre.
    cites: [pct-9:14.1]
  stay:
    outcome: "Rester à l’arrêt et aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    inform: [Chef-circulation]
    restriction:
      stop: true
      until: jusqu’à ce que l’aide soit inutile et tout danger exclu
    opens: ch-danger
    required: true
    enter_at: alert
    cites: [pct-9:14.1, pct-9:13.5]
