id: fr-danger
title: Danger, feu ou obstacle
applies: Un agent découvre ou apprend un danger pour les trains. Un appel d’urgence reçu a sa propre procédure.
roles: [driver]
topic: danger
keywords: [urgence, obstacle, appel d’urgence, alerte radio, mayday, accident, personne sur la voie, arrêter les trains, Emergency stop, IE 3, mesures d’urgence, incendie, feu, incendie à bord, fumée, odeur de brûlé, obstacle sur la voie, animal sur la voie, véhicule routier sur un PN, collision, accident de personne, voie endommagée, rail cassé, caténaire arrachée, glissement de terrain, fuite de gaz, voie obstruée, blessé]
emergency: true
icon: alarm-light
by_heart: true
steps:
  stop:
    do: "Danger pour ce train : s’arrêter dès que cela peut se faire en sécurité."
    who: Conducteur
    cites: [ope-b2:14, ope-a:6.34]
    to: call
  call:
    do: "Alerter aussitôt l’agent-circulation : appel d’urgence ou, à défaut, « Mayday, mayday, mayday »."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:14, ope-c:C1.2.3]
    to: protect
  protect:
    do: Faire arrêter tout autre train menacé et prendre toute mesure utile pour éviter un dommage.
    who: Conducteur
    cites: [ope-b2:14]
    to: who
  who:
    ask: Quelle est la situation ?
    cites: [ope-a:6.34, ope-b2:14, ope-b2:13]
    answers:
      - {label: "Conducteur : danger pour mon train", to: stay}
      - {label: "Conducteur : appel d’urgence reçu", to: slow-down}
      - {label: "Agent-circulation : danger signalé ou constaté", to: alert}
      - {label: "Danger pour d’autres trains, ou vu par un autre agent", to: stop-others}
  stop-others:
    do: Agir sur-le-champ pour arrêter tout train menacé.
    who: Tout agent
    cites: [ope-b2:14, ope-a:6.34]
    to: tell-signaller
  tell-signaller:
    do: Alerter l’agent-circulation et prendre toute autre mesure utile pour éviter un dommage.
    who: Tout agent
    inform: [Agent-circulation]
    cites: [ope-b2:14]
    to: alert
  stay:
    warn: Rester à l’arrêt jusqu’à l’autorisation de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-danger-stop
      each_train: true
    cites: [ope-a:6.34, ope-b2:14]
    to: alert
  alert:
    do: Arrêter les trains menacés et alerter les conducteurs concernés, par appel d’urgence ou tout autre moyen.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [ope-b2:14, ope-a:6.34]
    to: emergency-stop
  emergency-stop:
    warn: En niveau 2, l’ordre d’arrêt d’urgence ETCS peut servir. Ne pas le lever avant que les trains puissent repartir sans danger.
    who: Agent-circulation
    cites: [ope-a:6.34]
    to: hold
  hold:
    do: Au besoin, maintenir les trains à l’arrêt par une IE 3.
    who: Agent-circulation
    opens: ie-3
    cites: [ope-a:6.34]
    to: may-restart
  may-restart:
    ask: La remise en marche peut-elle être autorisée ?
    who: Agent-circulation
    cites: [ope-a:6.34]
    answers:
      - {label: Elle peut se faire sans danger, to: decide}
      - {label: Pas encore, to: wait}
  wait:
    outcome: Rester à l’arrêt jusqu’à l’autorisation de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-danger-stop
      each_train: true
    cites: [ope-a:6.34, ope-b2:13]
  decide:
    do: Décider des instructions et des restrictions nécessaires.
    who: Agent-circulation
    cites: [ope-a:6.34]
    to: revoke
  revoke:
    do: Lever l’ordre d’arrêt d’urgence s’il a été donné. Révoquer toute IE 3 par une IE 4, à moins qu’une IE 1, 2 ou 7 le fasse.
    who: Agent-circulation
    opens: ie-4
    cites: [ope-a:6.34, ope-c:C2]
    to: which-train
  which-train:
    ask: Quel mouvement doit repartir ?
    who: Agent-circulation
    cites: [ope-a:6.34]
    answers:
      - {label: Train ayant subi un train trip, to: danger-over}
      - {label: Train sans train trip, to: authorise}
      - {label: Manœuvre, to: shunting}
  danger-over:
    observe: Le danger est écarté, mais un train trip exige encore une IE pour repartir.
    lifts: [fr-danger-stop]
    cites: [ope-a:6.34, ope-a:5.1]
    to: tripped
  tripped:
    outcome: Remettre ce train en marche selon la procédure du train trip.
    opens: fr-train-trip
    required: true
    enter_at: stay
    cites: [ope-a:6.34, ope-a:6.41]
  shunting:
    refer: "Appliquer les règles de manœuvre de SNCF Réseau : la STI OPE laisse ce cas au gestionnaire d’infrastructure."
    cites: [ope-a:6.34]
  authorise:
    do: "Autoriser la remise en marche. Donner par IE toute instruction ou restriction : IE 5 pour une vitesse, IE 6 pour la marche à vue."
    who: Agent-circulation
    inform: [Conducteur]
    opens: ie-5
    lifts: [fr-danger-stop]
    cites: [ope-a:6.34, ope-c:C2]
    to: line
  line:
    ask: Sur quelle ligne le train repart-il ?
    who: Conducteur
    cites: [ope-a:6.34]
    answers:
      - {label: Niveau 1 avec signalisation au sol, to: to-next-signal}
      - {label: Niveau 1 sans signalisation au sol, to: to-end-of-block}
      - {label: Niveau 2, to: restart}
  to-next-signal:
    outcome: Repartir en marche à vue jusqu’au prochain signal au sol, en respectant les IE reçues et les règles de l’arrêt accidentel.
    who: Conducteur
    restriction:
      on_sight: true
      until: jusqu’au prochain signal au sol
    doubt: Le document ne définit pas l’arrêt accidentel. Cet arrêt est lu comme tel, ce qui est plus restrictif.
    opens: fr-accidental-stop
    required: true
    enter_at: check-display
    cites: [ope-a:6.34, sncf-017:202.7.1]
  to-end-of-block:
    outcome: Repartir en marche à vue, en respectant les IE reçues et les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: Le document ne définit pas l’arrêt accidentel. Cet arrêt est lu comme tel, ce qui est plus restrictif.
    opens: fr-accidental-stop
    required: true
    enter_at: check-display
    cites: [sncf-017:202.7.1, ope-a:6.34]
  restart:
    outcome: Repartir selon le DMI, en respectant les IE reçues.
    who: Conducteur
    cites: [ope-a:6.34, ope-a:5.1]
  slow-down:
    do: Ralentir aussitôt jusqu’à la marche à vue. Présumer un danger et tout faire pour l’éviter ou en réduire les effets.
    who: Conducteur
    restriction:
      on_sight: true
      until: jusqu’à sa levée par l’agent-circulation
      name: fr-call-on-sight
    cites: [ope-b2:13]
    to: listen
  listen:
    do: Écouter l’appel. N’intervenir que pour apporter un élément utile.
    who: Conducteur
    cites: [ope-b2:13]
    to: ordered
  ordered:
    ask: Qu’ordonne l’agent-circulation ?
    who: Conducteur
    cites: [ope-b2:13]
    answers:
      - {label: L’arrêt, to: ordered-stop}
      - {label: "Rien, ou autre chose que l’arrêt", to: run-on-sight}
  ordered-stop:
    outcome: S’arrêter. Ne pas repartir sans l’autorisation de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-danger-stop
      each_train: true
    cites: [ope-b2:13]
  run-on-sight:
    outcome: Suivre les instructions de l’agent-circulation et garder la marche à vue jusqu’à ce qu’il la lève.
    who: Conducteur
    cites: [ope-b2:13, ope-b2:9]
