id: ch-door-isolation
title: Isoler une porte et rouler ainsi
applies: "Une porte d’accès est avariée ou déjà isolée : comment l’isoler, et si les voyageurs peuvent rester à bord."
roles: [driver]
topic: doors
keywords: [porte isolée, porte condamnée, porte inutilisable, étiquette, porte avariée, commande sélective, plate-forme, WRm, voiture-restaurant, évacuation]
steps:
  control:
    ask: Quelle commande des portes est en service sur le train ?
    cites: [cff-9.11:6.1, cff-9.11:6.1.1, cff-9.11:6.1.2]
    answers:
      - {label: Commande sélective, to: one-door}
      - {label: Commande non sélective, to: both-doors}
      - {label: "Sans objet : portes déjà isolées, étiquetées et vérifiées", to: coach}
  one-door:
    do: Isoler uniquement la porte avariée.
    cites: [cff-9.11:6.1.1, cff-9.11:6.1]
    to: label
  both-doors:
    do: Isoler les deux portes de la plate-forme.
    cites: [cff-9.11:6.1.2, cff-9.11:6.1]
    to: label
  label:
    do: Coller l’étiquette « Porte inutilisable » sur chaque porte isolée et y cocher le motif.
    opens: ch-door-label
    cites: [cff-9.11:6.1]
    to: push-pull
  push-pull:
    do: "Pousser et tirer chaque porte isolée : elle ne doit pas s’ouvrir."
    details:
      - Mal verrouillée, elle pourrait s’ouvrir au croisement d’un train en tunnel.
    cites: [cff-9.11:6.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: coach
  coach:
    ask: Quelles portes restent utilisables sans restriction sur la voiture ?
    states: [ch-door-isolated]
    cites: [cff-9.11:6.2.1, cff-9.11:6.2.2]
    answers:
      - {label: Au moins une sur chaque plate-forme, to: same-side}
      - {label: "Aucune sur une plate-forme, mais il en reste ailleurs", to: neighbour-platform}
      - {label: Aucune sur toute la voiture, to: neighbour-coach}
      - {label: "La voiture n’a pas de portes pour les voyageurs (WRm, par exemple)", to: doorless}
  neighbour-platform:
    ask: Peut-on sortir par la voiture voisine de cette plate-forme ?
    doubt: "[9.11] ne traite pas clairement une seule plate-forme sans porte utilisable. Le cas est assimilé ici à celui d’une voiture entièrement isolée, limité à la fin de la prestation journalière."
    cites: [cff-9.11:6.2.1, cff-9.11:6.2.2, cff-9.11:6.2.3]
    answers:
      - {label: "Passage assuré, et toutes les portes de sa plate-forme la plus proche utilisables sans restriction", to: more-doors}
      - {label: "Passage impossible, ou une de ces portes pas pleinement utilisable", to: no-passengers}
  neighbour-coach:
    ask: Peut-on sortir par la voiture voisine ?
    doubt: Avec toutes les portes isolées, le chiffre 6.2.1 ne pose aucun délai, tandis que le 6.2.2 limite à la fin de la prestation journalière. Le délai est retenu.
    cites: [cff-9.11:6.2.1, cff-9.11:6.2.2, cff-9.11:6.2.3]
    answers:
      - {label: "Passage assuré, et toutes les portes de sa plate-forme la plus proche utilisables sans restriction", to: more-doors}
      - {label: "Passage impossible, ou une de ces portes pas pleinement utilisable", to: no-passengers}
  doorless:
    ask: Sur la voiture voisine, les portes de la plate-forme la plus proche sont-elles utilisables ?
    cites: [cff-9.11:6.2.1, cff-9.11:6.2.2]
    answers:
      - {label: Toutes utilisables, to: same-side}
      - {label: Pas toutes utilisables, to: more-doors}
  same-side:
    ask: D’un même côté du train, les portes isolées forment-elles un de ces cas ?
    cites: [cff-9.11:6.2.2, cff-9.11:6.2.3]
    answers:
      - {label: "Voiture à deux étages : toutes les portes de ce côté", to: same-side-more}
      - {label: "Voitures à deux portes par côté : trois portes voisines ou plus", to: same-side-more}
      - {label: "Rame automotrice à une porte par côté et par caisse : deux portes voisines ou plus", to: same-side-more}
      - {label: "Partie de train : plus de la moitié des portes de ce côté", to: same-side-more}
      - {label: "Aucun de ces cas : moins de portes isolées", to: dependent-coach}
  same-side-more:
    ask: De ce côté, combien de portes isolées se suivent ?
    doubt: Quatre portes voisines sur six dépassent un cas du chiffre 6.2.2, mais en remplissent un autre (plus de la moitié). La lecture la plus restrictive est retenue.
    cites: [cff-9.11:6.2.3, cff-9.11:6.2.2]
    answers:
      - {label: "Trois au plus (rame à une porte par côté et par caisse : deux), et aucune isolée de l’autre côté de ces voitures", to: until-end-of-day}
      - {label: "Quatre ou plus (rame à une porte par côté et par caisse : trois ou plus)", to: no-passengers}
      - {label: "Moins que cela, mais aussi une porte isolée de l’autre côté de ces voitures", to: no-passengers}
  dependent-coach:
    ask: Quelle voiture touche la plate-forme de la porte isolée ?
    cites: [cff-9.11:6.2.1, cff-9.11:6.2.2, cff-9.11:6.2.3]
    answers:
      - {label: "Une voiture dont la plate-forme attenante a une porte utilisable, ou aucune voiture", to: unrestricted}
      - {label: "Une voiture sans portes pour les voyageurs (WRm, par exemple)", to: until-end-of-day}
      - {label: "Une voiture dont la plate-forme attenante n’a plus de porte utilisable", to: no-passengers}
  more-doors:
    ask: À part les portes déjà indiquées, une autre est-elle isolée sur cette voiture ou sa voisine ?
    cites: [cff-9.11:6.2.3]
    answers:
      - {label: Aucune autre porte isolée, to: until-end-of-day}
      - {label: D’autres portes isolées, to: no-passengers}
  unrestricted:
    outcome: Avec ces portes isolées, les voyageurs peuvent rester à bord, sans restriction de ce fait.
    cites: [cff-9.11:6.2.1]
  until-end-of-day:
    outcome: "Garder des voyageurs à bord au plus jusqu’à la fin de la prestation journalière (24 heures) : l’évacuation est réduite."
    restriction: {condition: "Portes isolées : voyageurs admis pour une durée limitée", until: jusqu’à la fin de la prestation journalière, within_hours: 24}
    cites: [cff-9.11:6.2.2, cff-9.11:1.1]
  no-passengers:
    outcome: Ne pas transporter de voyageurs dans les voitures concernées.
    doubt: Le chiffre 6.2.3 vise les portes isolées « autres » que celles du 6.2.2. Il est lu ici comme couvrant tout ce qui dépasse les cas admis aux chiffres 6.2.1 et 6.2.2.
    restriction: {condition: Pas de voyageurs dans les voitures aux portes isolées}
    cites: [cff-9.11:6.2.3, cff-9.11:6.2.1]
