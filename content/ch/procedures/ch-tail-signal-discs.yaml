id: ch-tail-signal-discs
title: Queue du train sans deux feux rouges
applies: La queue du train ne peut pas montrer deux feux rouges, et des cibles sont envisagées.
roles: [driver]
topic: formation
keywords: [signal de queue, feux arrière, cibles, disques rouges et blancs, fin de convoi, rame remorquée, voiture intermédiaire, feu de queue en panne]
steps:
  case:
    ask: De quel train s’agit-il ?
    doubt: La phrase du livret peut aussi se lire comme trois cas distincts, dont tout train de service. La lecture la plus étroite est retenue ici.
    cites: [cff-2.0:1]
    answers:
      - {label: Remorquage d’une rame automotrice défectueuse, to: discs}
      - {label: "Train de service acheminant des voitures qui, par construction, n’ont pas deux feux rouges en queue", to: discs}
      - {label: Autre cas, to: lights}
  discs:
    outcome: Il est permis de signaler la queue par deux cibles réfléchissantes rouges et blanches (figure 588 des PCT).
    cites: [cff-2.0:1]
  lights:
    outcome: "Train de voyageurs : la queue doit montrer deux feux rouges fixes. Train de marchandises : ces feux, ou deux cibles."
    details:
      - Hors du réseau principal interopérable, les PCT admettent un seul feu rouge ou une seule cible, si la construction du véhicule ou le gestionnaire de l’infrastructure l’exige.
    cites: [pct-2:5.7.2, cff-2.0:1]
