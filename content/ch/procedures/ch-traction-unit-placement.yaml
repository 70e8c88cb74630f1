id: ch-traction-unit-placement
title: Véhicules moteurs répartis dans le train
applies: Des véhicules moteurs en service sont à plusieurs endroits du train, ou un dérangement empêche de relier tous les véhicules à la conduite générale.
roles: [driver]
topic: formation
keywords: [classement, trois endroits, renfort, locomotive intercalée, conduite générale non raccordée, commande multiple, télécommande]
steps:
  places:
    ask: À combien d’endroits sont les véhicules moteurs en service, sans compter ceux télécommandés depuis la tête ou commutés en voiture de commande ?
    cites: [cff-5.1:1.1]
    answers:
      - {label: 3 endroits au plus, to: brake-pipe}
      - {label: "Plus de 3 endroits, à cause d’un dérangement", to: slow}
      - {label: "Plus de 3 endroits, sans dérangement", to: rearrange}
  brake-pipe:
    ask: Tous les véhicules sont-ils reliés à la conduite générale ?
    doubt: Le livret peut ne viser que le cas d’un dérangement. La limite de vitesse est appliquée ici quelle que soit la cause.
    cites: [cff-5.1:1.1]
    answers:
      - {label: Tous sont reliés, to: allowed}
      - {label: Un véhicule au moins n’est pas relié, to: slow}
  allowed:
    outcome: "Ce classement est admis. Les Loc Q ont en plus leurs limites : 150 t en tout, et 80 km/h si l’une pèse plus de 90 t."
    opens: ch-loc-q
    optional_because: This step states the limits, and they hold only with a Loc Q.
    cites: [cff-5.1:1.1, cff-5.1:1.5]
  slow:
    outcome: Circuler à 40 km/h au plus.
    restriction: {vmax_kmh: 40, where: "avec des véhicules moteurs à plus de 3 endroits, ou un véhicule non relié à la conduite générale", local: false}
    cites: [cff-5.1:1.1]
  rearrange:
    outcome: "Ne pas partir ainsi : regrouper les véhicules moteurs en service à 3 endroits au plus."
    restriction: {stop: true, until: jusqu’au regroupement des véhicules moteurs à 3 endroits au plus}
    cites: [cff-5.1:1.1]
