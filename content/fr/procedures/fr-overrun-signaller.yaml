id: fr-overrun-signaller
title: Un train a franchi un signal
applies: L’agent-circulation apprend qu’un train a franchi sans autorisation un signal d’arrêt, un repère ou un EOA.
roles: [signaller]
topic: danger
keywords: [franchissement intempestif, sans train trip, carré franchi, carré violet, guidon d’arrêt, sémaphore de BAPR, repère dépassé, signal grillé, SPAD, stop if in SR]
emergency: true
icon: hand-back-left
by_heart: true
steps:
  stop-train:
    do: Tout faire pour arrêter ce train immédiatement.
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-overrun-stop
      ended_by: [ie-1, ie-2]
    cites: [ope-b2:16]
    to: protect
  protect:
    do: "Protéger toutes les circulations : arrêter tout train menacé."
    cites: [ope-b2:16, ope-b2:14]
    to: alert
  alert:
    do: Alerter les conducteurs concernés, par appel d’urgence ou tout autre moyen.
    inform: [Conducteur]
    cites: [ope-b2:14]
    to: tripped
  tripped:
    ask: Un train trip s’est-il déclenché ?
    cites: [sncf-017:301.2.1, sncf-017:301.2.2]
    answers:
      - {label: Le conducteur annonce un train trip, to: trip}
      - {label: Pas de train trip, to: no-trip}
  trip:
    outcome: Remettre ce train en marche selon la procédure du train trip.
    opens: fr-train-trip
    required: true
    enter_at: stay
    cites: [sncf-017:301.2.1, ope-a:6.41]
  no-trip:
    outcome: Établir avec le conducteur ce qui a été franchi.
    opens: fr-overrun
    required: true
    enter_at: what-passed
    cites: [sncf-017:301.2.2]
