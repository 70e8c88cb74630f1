id: ch-shunting-unaccompanied
title: La pousse non accompagnée est-elle admise ?
applies: Le mécanicien veut manœuvrer en conduite directe depuis une cabine qui n’est pas en tête.
roles: [driver]
topic: shunting
keywords: [refouler seul, reculer, unbegleitetes Schieben, spinta non scortata]
steps:
  booklet:
    ask: Le livret des CFF vaut-il pour cette manœuvre ?
    cites: [cff-4.3:1.1, pct-4:1.3.1]
    answers:
      - {label: "Il vaut, et c’est une locomotive qui accoste", to: route}
      - {label: "Il vaut, et c’est un autre mouvement", to: barred}
      - {label: Il ne vaut pas, to: route}
  route:
    ask: Qu’y a-t-il sur le parcours ?
    cites: [pct-4:3.1]
    answers:
      - {label: Passage à niveau non protégé ou à simple croix de Saint-André, to: barred}
      - {label: "Zone de chemin de fer routier, ou personne qui serait mise en danger", to: barred}
      - {label: Aucun de ces cas, to: distance}
  distance:
    ask: À quelle distance de la tête se trouve la cabine ?
    cites: [pct-4:3.1]
    answers:
      - {label: 40 m au plus, to: check}
      - {label: "Jusqu’à 100 m, dans une gare désignée pour cela ou pour une manœuvre en pleine voie", to: check}
      - {label: Plus loin que cela, to: barred}
  barred:
    outcome: Ne pas pousser ainsi. Conduire depuis la tête, ou en conduite indirecte avec un chef de manœuvre.
    restriction: {stop: true, until: jusqu’au passage à la cabine de tête ou à la conduite indirecte}
    cites: [pct-4:3.1, cff-4.3:1.1, pct-4:1.3.2]
  check:
    do: Ne partir que sur un parcours établi jusqu’à destination. Le vérifier autant que possible.
    cites: [pct-4:3.1]
    to: view
  view:
    warn: Garder une vue dégagée sur le parcours et les signaux. Si elle est mauvaise sur un court trajet, rouler au pas.
    cites: [pct-4:3.1]
    to: allowed
  allowed:
    outcome: "En gare, pousser à 10 km/h au plus, ou 5 km/h si la cabine est à plus de 40 m. En pleine voie : 30 km/h au plus."
    cites: [pct-4:3.6.2, pct-4:3.6.4]
