id: ch-l1-e-crossing-balise
title: E · PN hors service
applies: En ETCS Level 1, le DMI affiche « PN hors service » au passage d’un équipement de voie qui surveille un passage à niveau.
roles: [driver]
topic: etcs
keywords: [aide-mémoire E, PN hors service, Bue ausser Betrieb, PL fuori servizio, passage à niveau, barrières ouvertes, PN en dérangement, équipement de voie, message DMI, Level 1]
by_heart: true
steps:
  brake:
    do: Freiner immédiatement dès que le DMI affiche « PN hors service ».
    details:
      - "Le message paraît au passage de l’équipement de voie. Autres langues : « Bue ausser Betrieb », « PL fuori servizio »."
    cites: [cff-l1:6.1]
    to: supervised
  supervised:
    warn: L’ETCS surveille une courbe de freinage à 5 km/h jusqu’au milieu du PN en dérangement. S’il y a plusieurs PN, le message reste jusqu’au milieu du dernier.
    at_once: true
    restriction:
      vmax_kmh: 5
      where: au passage à niveau en dérangement
      until: jusqu’au milieu du PN (du dernier, s’il y en a plusieurs)
      local: true
    doubt: L’aide-mémoire ne dit pas si les 5 km/h valent pour chacun de ces PN. Ils sont retenus jusqu’au milieu du dernier.
    cites: [cff-l1:6.1]
    to: guarded
  guarded:
    ask: Quelle est la situation au passage à niveau ?
    details:
      - Le chef-circulation annonce une surveillance sur place contre quittance, sauf à un train qui roule en marche à vue à cause d’un dérangement.
    cites: [pct-9:7.1.3, pct-9:7.1.4, pct-9:7.1.1, cff-l1:6.1]
    answers:
      - {label: "Pas de surveillance sur place, ou dans le doute", to: walking-pace}
      - {label: Surveillance sur place confirmée, to: cross-guarded}
      - {label: "Installation abîmée par une cause extérieure, avec ou sans surveillance", to: damaged}
  cross-guarded:
    do: Franchir le passage sans dépasser les 5 km/h que surveille l’ETCS.
    doubt: "Avec une surveillance sur place, les PCT admettent la vitesse maximale autorisée. L’aide-mémoire ne prévoit pas d’exception à la courbe de freinage : elle est retenue."
    cites: [pct-9:7.1.3, cff-l1:6.1]
    to: advised
  damaged:
    do: Convenir de la suite avec le personnel concerné, l’installation ayant un dégât mécanique.
    doubt: Les PCT ne disent pas comment franchir ensuite. Sauf autre accord, le franchissement au pas est retenu.
    cites: [pct-9:7.1.1]
    to: walking-pace
  walking-pace:
    do: Ralentir au pas d’homme avant le PN, s’arrêter s’il le faut. Émettre des signaux d’avertissement et y engager le premier véhicule.
    restriction:
      condition: Au pas d’homme, arrêt s’il le faut, signaux d’avertissement
      where: à chaque passage à niveau en dérangement non surveillé sur place
      until: jusqu’à ce que le premier véhicule l’ait franchi
      local: true
    cites: [pct-9:7.1.3, cff-l1:6.1]
    to: advised
  advised:
    ask: Ce dérangement vous avait-il été annoncé ?
    cites: [pct-9:7.1.2]
    answers:
      - {label: Aucun avis reçu, to: report}
      - {label: Avis reçu du chef-circulation, to: go-on-ls}
  report:
    do: Signaler le dérangement au chef-circulation, au plus tard une fois passé le dernier PN de l’installation.
    inform: [Chef-circulation]
    cites: [pct-9:7.1.2]
    to: go-on-ls
  go-on-ls:
    outcome: Une fois le premier véhicule au-delà du dernier PN, reprendre la vitesse autorisée et poursuivre en mode « LS » selon les PCT.
    cites: [cff-l1:6.1, pct-9:7.1.3]
