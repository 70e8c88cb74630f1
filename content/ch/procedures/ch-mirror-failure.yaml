id: ch-mirror-failure
title: Rétroviseur ou caméra en panne
applies: Un rétroviseur ou le système de rétrovision par caméra est défectueux.
roles: [driver]
topic: vehicle
keywords: [rétro cassé, miroir, caméra, rétrovision, écran noir, surveillance du train, image de la caméra noire, rétroviseur qui ne sort pas]
steps:
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:3.2.3]
    to: watch
  watch:
    do: "Surveiller le train et ses anomalies autrement : instruments, indicateurs de dérangement, écran de diagnostic, essai de roulement ou fenêtre ouverte."
    cites: [cff-9.11:3.2.3]
    to: go-on
  go-on:
    outcome: Poursuivre sans restriction.
    cites: [cff-9.11:3.2.3]
