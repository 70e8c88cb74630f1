id: ch-crossing-stays-closed
title: Passage à niveau qui reste fermé
applies: La commande automatique ne rouvre pas les barrières, ou n’éteint pas les feux clignotants.
roles: [signaller]
topic: infrastructure
keywords: [PN, barrières restent baissées, barrières bloquées, ouvrir les barrières, feux clignotants, commande de secours, déclenchement, barrières qui ne remontent pas]
steps:
  vehicles:
    ask: Un véhicule ferroviaire est-il sur le passage, ou s’en approche-t-il ?
    cites: [pct-9:7.1.5]
    answers:
      - {label: "Aucun, ni sur le passage ni en approche", to: authority}
      - {label: "Un véhicule, ou un doute", to: keep-closed}
  authority:
    ask: Un signal ou un assentiment permet-il de rouler sur le passage ?
    cites: [pct-9:7.1.5]
    answers:
      - {label: Ni signal ni assentiment, to: protecting-signal}
      - {label: "Un signal, un assentiment, ou un doute", to: keep-closed}
  protecting-signal:
    do: S’il y a un signal de protection, le fermer d’abord par la mise à l’arrêt de secours, lorsque c’est possible.
    doubt: Le texte admet l’ouverture quand ce signal ne peut pas être fermé ainsi, si les autres conditions sont remplies. Il est lu ici comme demandant d’essayer d’abord.
    cites: [pct-9:7.1.5]
    to: open
  open:
    outcome: Les barrières peuvent être ouvertes par la commande de secours, ou les feux clignotants éteints à la main.
    cites: [pct-9:7.1.5]
  keep-closed:
    outcome: "Laisser l’installation enclenchée : ne pas ouvrir les barrières, ne pas éteindre les feux."
    cites: [pct-9:7.1.5]
