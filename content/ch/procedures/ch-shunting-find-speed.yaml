id: ch-shunting-find-speed
title: Trouver la vitesse d’une manœuvre
applies: Il faut savoir à quelle vitesse manœuvrer, à un endroit donné.
roles: [driver]
topic: shunting
keywords: [vmax, vitesse de manœuvre, dépôt, raccordement, Rangiergeschwindigkeit, velocità di manovra]
steps:
  where:
    ask: Où la manœuvre a-t-elle lieu ?
    details:
      - La pleine voie commence ici au signal d’entrée, à défaut à l’aiguille d’entrée.
    cites: [pct-4:3.6.2, pct-4:3.6.4, pct-4:3.6.5]
    answers:
      - {label: En gare, to: station}
      - {label: Sur une voie de raccordement, to: siding}
      - {label: En pleine voie, to: line-points}
  station:
    warn: En gare, 30 km/h au plus. Adapter la vitesse à la vue, aux lieux et aux freins.
    restriction: {vmax_kmh: 30, local: false, where: en manœuvre en gare, until: jusqu’à la fin de la manœuvre}
    cites: [pct-4:3.6.2, pct-4:3.6.1, cff-4.3:2.1]
    to: slowest
  siding:
    warn: Sur un raccordement, 10 km/h au plus, sauf vitesse supérieure dans les prescriptions d’exploitation.
    restriction: {vmax_kmh: 10, local: false, where: sur la voie de raccordement, until: jusqu’à la fin de la manœuvre}
    doubt: Les PCT ne donnent les limites plus basses que pour la gare. Elles sont retenues ici aussi.
    cites: [pct-4:3.6.5]
    to: slowest
  slowest:
    ask: Comment manœuvre-t-on ? Choisir la première réponse qui convient.
    cites: [pct-4:3.6.2, pct-4:1.8.1]
    answers:
      - {label: "Prolonge, à bras, engin mécanique, ou véhicule routier sans le frein à air des wagons", to: five}
      - {label: "Pousse non accompagnée, cabine à plus de 40 m de la tête", to: far-cab}
      - {label: Pousse sur la bosse de débranchement, to: hump}
      - {label: "Conduite directe depuis la cabine arrière, ou autre pousse non accompagnée", to: rear-cab}
      - {label: "Sans frein à air automatique (absent ou inadapté au travail), ou majorité de véhicules non freinés, hors débranchement", to: ten}
      - {label: "Véhicule routier, avec le frein à air des wagons", to: ten}
      - {label: Aucun de ces cas, to: places}
  far-cab:
    do: Vérifier que la pousse non accompagnée est admise.
    opens: ch-shunting-unaccompanied
    required: true
    cites: [pct-4:3.1, cff-4.3:1.1]
    to: five
  five:
    warn: Manœuvrer à 5 km/h au plus.
    restriction: {vmax_kmh: 5, until: jusqu’à la fin de la manœuvre}
    cites: [pct-4:3.6.2]
    to: places
  hump:
    warn: Pousser à 6 km/h au plus. Dans une installation informatisée, l’ordinateur fixe la vitesse.
    restriction: {vmax_kmh: 6, local: false, where: en poussant sur la bosse, until: jusqu’à la fin de la manœuvre}
    cites: [pct-4:3.6.2]
    to: places
  rear-cab:
    do: Vérifier que la pousse non accompagnée est admise.
    opens: ch-shunting-unaccompanied
    required: true
    cites: [pct-4:3.1, cff-4.3:1.1]
    to: ten
  ten:
    warn: Manœuvrer à 10 km/h au plus.
    restriction: {vmax_kmh: 10, until: jusqu’à la fin de la manœuvre}
    cites: [pct-4:3.6.2, pct-4:1.8.1]
    to: places
  places:
    ask: Le parcours passe-t-il par l’un de ces lieux ?
    cites: [pct-4:3.6.2, pct-4:2.7.1]
    answers:
      - {label: "Dépôt, remise, installation d’entretien, halle de transbordement", to: depot}
      - {label: "Plaque tournante, chariot transbordeur, courbe à rail à gorge et rail de roulement", to: turntable}
      - {label: "Voie de chargement noyée dans le sol, ou voie que des voyageurs peuvent traverser", to: crossed}
      - {label: "Sommet de la bosse, au passage du véhicule moteur", to: crest}
      - {label: Zone de chemin de fer routier, to: street}
      - {label: Plusieurs de ces lieux, to: several}
      - {label: Aucun de ces cas, to: no-lower}
  depot:
    outcome: Marquer un arrêt de sécurité avant d’entrer et de sortir. À l’intérieur, 5 km/h au plus.
    restriction: {vmax_kmh: 5, local: true, where: "dans les dépôts, remises, installations d’entretien et halles"}
    cites: [pct-4:3.6.2]
  turntable:
    outcome: À cet endroit, 5 km/h au plus.
    restriction: {vmax_kmh: 5, local: true, where: "sur la plaque tournante, le chariot ou le rail à gorge"}
    cites: [pct-4:3.6.2]
  crossed:
    outcome: À cet endroit, 10 km/h au plus.
    restriction: {vmax_kmh: 10, local: true, where: sur la voie noyée dans le sol ou traversée par des voyageurs}
    cites: [pct-4:3.6.2]
  crest:
    outcome: À cet endroit, 15 km/h au plus.
    restriction: {vmax_kmh: 15, local: true, where: au sommet de la bosse}
    cites: [pct-4:3.6.2]
  street:
    outcome: Dans cette zone, circuler en marche à vue, selon le droit routier et à la vitesse que fixe le gestionnaire de l’infrastructure.
    restriction: {on_sight: true, local: true, where: dans la zone de chemin de fer routier}
    cites: [pct-4:2.7.1]
  several:
    outcome: Respecter la limite de chaque lieu. Marquer un arrêt de sécurité avant d’entrer dans un dépôt, une remise, une installation d’entretien ou une halle, et d’en sortir.
    restriction: {condition: "Dépôt, remise, entretien, halle, plaque, chariot, rail à gorge : 5 km/h. Voie de chargement noyée, voie traversée par des voyageurs : 10 km/h. Bosse : 15 km/h. Zone routière : marche à vue", until: jusqu’à la fin de la manœuvre}
    cites: [pct-4:3.6.2, pct-4:2.7.1]
  no-lower:
    outcome: Garder les limites ci-dessus, ou la limite locale si elle est plus basse.
    cites: [pct-4:3.6.2, pct-4:3.6.1]
  line-points:
    warn: Sur les aiguilles, 40 km/h au plus. Partout, respecter le calcul de freinage et les tableaux des parcours.
    restriction: {vmax_kmh: 40, local: true, where: "sur les aiguilles, en manœuvre en pleine voie"}
    cites: [pct-4:3.6.4]
    to: line
  line:
    ask: Comment manœuvre-t-on ? Choisir la première réponse qui convient.
    cites: [pct-4:3.6.4]
    answers:
      - {label: Pousse non accompagnée, to: line-propelling}
      - {label: Conduite indirecte sans liaison en phonie, to: line-thirty}
      - {label: Wagons sans organes de choc et de traction normaux, to: line-forty}
      - {label: Aucun de ces cas, to: line-sixty}
  line-propelling:
    do: Vérifier que la pousse non accompagnée est admise.
    opens: ch-shunting-unaccompanied
    required: true
    cites: [pct-4:3.1, cff-4.3:1.1]
    to: line-thirty
  line-thirty:
    outcome: Manœuvrer en pleine voie à 30 km/h au plus.
    restriction: {vmax_kmh: 30, until: "jusqu’au seuil de la gare, où valent ses limites"}
    cites: [pct-4:3.6.4]
  line-forty:
    outcome: Manœuvrer en pleine voie à 40 km/h au plus.
    restriction: {vmax_kmh: 40, until: "jusqu’au seuil de la gare, où valent ses limites"}
    cites: [pct-4:3.6.4]
  line-sixty:
    outcome: Manœuvrer en pleine voie à 60 km/h au plus.
    restriction: {vmax_kmh: 60, until: "jusqu’au seuil de la gare, où valent ses limites"}
    cites: [pct-4:3.6.4]
