id: fr-train-trip-signaller
title: Train trip annoncé
applies: Un conducteur annonce un train trip à l’agent-circulation.
roles: [signaller]
topic: danger
keywords: [train trip, mode TR, post trip, prise en charge, freinage d’urgence, Emergency stop, Trackside not compatible, carré franchi, EOA dépassé, franchissement intempestif]
emergency: true
icon: alert-octagon
by_heart: true
steps:
  protect:
    do: Si un EOA a été franchi sans autorisation, protéger toutes les circulations.
    cites: [ope-b2:16]
    to: take-report
  take-report:
    outcome: Se faire préciser le niveau, le mode, le kilomètre, la voie, le repère et le motif de la prise en charge.
    opens: fr-train-trip
    required: true
    enter_at: stay
    cites: [sncf-017:2, ope-a:5.1]
