id: ch-door-test
title: Contrôle de la commande des portes
applies: "Il faut vérifier les portes : visite quotidienne, nouvelle composition, dérangement, ou départ de la gare initiale."
roles: [driver]
topic: inspection
keywords: [essai des portes, test des portes, lampe témoin, commande sélective, UIC 13 pôles, échange de voitures, ajout de module, fermeture des portes]
steps:
  occasion:
    ask: À quelle occasion les portes sont-elles contrôlées ?
    cites: [cff-5.4:2.1.3, cff-5.4:2.1.3.3]
    answers:
      - {label: "Train-navette ou train tracté : nouvelle composition, voitures échangées, module ajouté ou commande en dérangement", to: where}
      - {label: "Visite quotidienne, hors de ces cas", to: daily-mode}
      - {label: "Avant de quitter la gare initiale, train accompagné à commande sélective", to: off-side}
  daily-mode:
    ask: Le train est-il en mode UIC 13 pôles ?
    cites: [cff-5.4:2.1.3]
    answers:
      - {label: Mode UIC 13 pôles, to: daily-cable}
      - {label: Autre commande des portes, to: daily-lamp}
  daily-cable:
    do: "Contrôler la liaison par le câble UIC depuis le dernier poste de communication : cela suffit."
    cites: [cff-5.4:2.1.3]
    to: result
  daily-lamp:
    do: Fermer les portes et vérifier que leur lampe témoin s’éteint en cabine.
    cites: [cff-5.4:2.1.3]
    to: result
  off-side:
    do: À la dernière voiture, vérifier que la porte opposée au quai est verrouillée.
    cites: [cff-5.4:2.1.3.3]
    to: result
  where:
    warn: Faire un contrôle complet, de préférence dans le faisceau de garage. À quai, ne pas gêner les voyageurs.
    doubt: Le texte demande ce contrôle « durant la marche », mais le situe au faisceau ou à quai. Il est lu ici comme un essai de fonctionnement fait à l’arrêt.
    cites: [cff-5.4:2.1.3]
    to: full-mode
  full-mode:
    ask: Quelle commande des portes le train a-t-il ?
    cites: [cff-5.4:2.1.3.1, cff-5.4:2.1.3.2]
    answers:
      - {label: "Commande sélective, sans attelage juste avant le départ", to: close-all}
      - {label: "Commande sélective, locomotive ou module attelé juste avant le départ", to: at-departure}
      - {label: Mode UIC 13 pôles, to: open-two}
  at-departure:
    do: "Contrôler les portes en les fermant au départ : leur lampe témoin doit s’éteindre."
    cites: [cff-5.4:2.1.3.1]
    to: result
  close-all:
    do: Depuis une voiture, commander la fermeture de toutes les portes et l’observer.
    cites: [cff-5.4:2.1.3.1]
    to: close-own
  close-own:
    do: Fermer sa propre porte.
    cites: [cff-5.4:2.1.3.1]
    to: lamp-off
  lamp-off:
    do: Confirmer que la lampe témoin des portes est éteinte.
    who: Mécanicien
    cites: [cff-5.4:2.1.3.1]
    to: open-last
  open-last:
    do: Avec l’interrupteur de service, ouvrir une porte de la dernière voiture.
    cites: [cff-5.4:2.1.3.1]
    to: lamp-on
  lamp-on:
    do: Confirmer que la lampe témoin rouge est allumée.
    who: Mécanicien
    cites: [cff-5.4:2.1.3.1]
    to: close-again
  close-again:
    do: "Refermer cette porte : la lampe témoin doit s’éteindre."
    cites: [cff-5.4:2.1.3.1]
    to: result
  open-two:
    do: Ouvrir les portes d’au moins deux voitures.
    cites: [cff-5.4:2.1.3.2]
    to: close-uic
  close-uic:
    do: "Depuis une voiture, commander la fermeture : toutes les portes doivent se fermer, sauf celle où l’on se tient."
    cites: [cff-5.4:2.1.3.2]
    to: result
  result:
    ask: Tout s’est-il passé comme décrit ?
    cites: [cff-5.4:2.1.3, cff-5.4:2.1.3.1, cff-5.4:2.1.3.2]
    answers:
      - {label: Contrôle réussi, to: working}
      - {label: "Une porte, la lampe ou la liaison n’a pas réagi comme prévu", to: faulty}
  working:
    outcome: Les portes sont en ordre. En route, le mécanicien et les accompagnateurs les surveillent à intervalles réguliers.
    cites: [cff-5.4:2.1.3.3, cff-5.4:2.1.3]
  faulty:
    outcome: "Le contrôle a échoué : annoncer l’irrégularité et traiter le dérangement aux portes."
    opens: ch-door-fault
    required: true
    cites: [cff-5.4:2.1.3, cff-5.4:1.1]
