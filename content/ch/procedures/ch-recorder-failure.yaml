id: ch-recorder-failure
title: Enregistreur de parcours en panne
applies: Le système d’inscription des données de parcours est défectueux.
roles: [driver]
topic: vehicle
keywords: [système d’inscription, boîte noire, tachygraphe, enregistrement, sauvegarde des données, enregistreur]
steps:
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: position
  position:
    ask: Où se trouve ce véhicule ?
    cites: [cff-9.11:10.2]
    answers:
      - {label: En tête du train, to: leading}
      - {label: Ailleurs dans le train, to: not-leading}
  leading:
    outcome: Le garder en tête jusqu’à la gare terminale seulement. Exceptionnellement, le retour au point de départ est permis.
    restriction: {stop: true, stop_at: la gare terminale, where: "avec ce véhicule en tête, sauf retour exceptionnel au point de départ", local: false}
    cites: [cff-9.11:10.2]
  not-leading:
    outcome: "Poursuivre : la restriction ne vise que le véhicule de tête."
    cites: [cff-9.11:10.2]
