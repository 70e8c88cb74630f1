id: fr-emergency-call
title: Appel d’urgence reçu
applies: Le conducteur entend un appel d’urgence à la radio.
roles: [driver]
topic: danger
keywords: [alerte radio reçue, alarme GSM-R, j’entends un mayday, REC]
emergency: true
icon: radio-handheld
by_heart: true
steps:
  slow-down:
    do: Ralentir aussitôt jusqu’à la marche à vue.
    restriction:
      on_sight: true
      until: jusqu’à sa levée par l’agent-circulation
      name: fr-call-on-sight
    cites: [ope-b2:13, ope-b2:9]
    to: assume-danger
  assume-danger:
    do: Présumer un danger et tout faire pour l’éviter ou en réduire les effets.
    cites: [ope-b2:13]
    to: listen
  listen:
    do: Écouter l’appel. N’intervenir que pour apporter un élément utile.
    cites: [ope-b2:13]
    to: ordered
  ordered:
    ask: Qu’ordonne l’agent-circulation ?
    cites: [ope-b2:13]
    answers:
      - {label: L’arrêt, to: stop}
      - {label: La fin de la marche à vue, to: lifted}
      - {label: "Rien, ou autre chose", to: on-sight}
  stop:
    outcome: S’arrêter. Ne pas repartir sans l’autorisation de l’agent-circulation.
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-danger-stop
    opens: fr-danger
    required: true
    enter_at: may-restart
    cites: [ope-b2:13]
  lifted:
    observe: L’agent-circulation annonce que la marche à vue n’est plus nécessaire.
    lifts: [fr-call-on-sight]
    cites: [ope-b2:13]
    to: follow
  follow:
    outcome: Suivre les instructions de l’agent-circulation.
    cites: [ope-b2:13]
  on-sight:
    outcome: Suivre les instructions de l’agent-circulation et garder la marche à vue jusqu’à ce qu’il la lève.
    cites: [ope-b2:13]
