id: ch-clear-indicator-dark
title: Annonciateur de voie libre éteint
applies: Un train sans arrêt trouve le signal annonciateur de voie libre éteint, après un signal avancé de sortie à voie libre.
roles: [signaller, driver]
topic: infrastructure
keywords: [signal annonciateur, annonciateur éteint, passage sans arrêt, signal avancé de sortie, signal de sortie, lampe éteinte]
steps:
  advised:
    ask: Ce dérangement avait-il été annoncé au mécanicien ?
    who: Mécanicien
    cites: [pct-9:3.5]
    answers:
      - {label: Aucun avis reçu, to: stop}
      - {label: Avis reçu du chef-circulation, to: go-on}
  go-on:
    outcome: L’arrêt n’est pas exigé.
    who: Mécanicien
    cites: [pct-9:3.5]
  stop:
    do: Arrêter le train, en s’attendant à trouver le signal principal à l’arrêt.
    who: Mécanicien
    cites: [pct-9:3.5]
    to: call
  call:
    do: Appeler le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:3.5]
    to: advise
  advise:
    outcome: Si le dérangement de ce signal est constaté, en aviser les mécaniciens contre quittance.
    who: Chef-circulation
    inform: [Mécanicien]
    cites: [pct-9:3.5]
