id: fr-danger-signaller
title: Danger signalé
applies: L’agent-circulation apprend ou constate un danger pour les trains.
roles: [signaller]
topic: danger
keywords: [urgence, obstacle, appel d’urgence, alerte radio, mayday, accident, personne sur la voie, arrêter les trains, Emergency stop, IE 3, mesures d’urgence, incendie, feu, incendie à bord, fumée, odeur de brûlé, obstacle sur la voie, animal sur la voie, véhicule routier sur un PN, collision, accident de personne, voie endommagée, rail cassé, caténaire arrachée, glissement de terrain, fuite de gaz, voie obstruée, blessé]
emergency: true
icon: alarm-light
by_heart: true
desk: fault
steps:
  stop-trains:
    do: Agir sur-le-champ pour arrêter tout train menacé.
    cites: [ope-b2:14, ope-a:6.34]
    to: alert
  alert:
    do: Alerter les conducteurs concernés, par appel d’urgence ou tout autre moyen.
    inform: [Conducteur]
    cites: [ope-b2:14]
    to: prevent
  prevent:
    do: Prendre toute autre mesure utile pour éviter un dommage.
    opens: fr-danger
    required: true
    enter_at: emergency-stop
    cites: [ope-b2:14]
    to: each-train
  each-train:
    outcome: Décider ainsi de la remise en marche pour chaque train arrêté.
    cites: [ope-a:6.34]
