id: ch-stabling
title: Garer et assurer des véhicules
applies: Un train-navette, une rame, des véhicules moteurs ou des voitures sont laissés en stationnement.
roles: [driver]
topic: shunting
keywords: [remiser, garage, parquer, position Parc, frein à main, frein d’immobilisation, sabot d’arrêt, dérive, voiture-restaurant, préchauffage, fermer à clé, fermer à clé la rame garée, vandalisme au dépôt, garer quelques minutes, un sabot suffit]
steps:
  what:
    ask: Que faut-il garer ?
    cites: [cff-4.1:2.2, cff-4.1:4.1, cff-4.1:4.2, cff-4.1:6.1]
    answers:
      - {label: "Un train-navette, seul ou en commande multiple", to: shuttle-duration}
      - {label: Une ou plusieurs rames automotrices, to: unit-brake}
      - {label: Un ou plusieurs autres véhicules moteurs, to: engine-brake}
      - {label: "Des voitures, isolées ou en groupe", to: coach-duration}
  shuttle-duration:
    ask: Combien de temps le garage dure-t-il ?
    cites: [cff-4.1:6.1, cff-4.1:6.2]
    answers:
      - {label: 30 minutes au plus, to: shuttle-short}
      - {label: "Plus de 30 minutes, ou durée inconnue", to: shuttle-long}
  shuttle-short:
    do: Serrer le frein d’immobilisation. Celui du véhicule occupé ou préparé est admis, même sur une voiture de commande.
    cites: [cff-4.1:6.2, cff-4.1:6.1]
    to: shuttle-air
  shuttle-air:
    do: Si ce frein remplace celui des véhicules moteurs, assurer en plus le train au frein automatique.
    cites: [cff-4.1:6.2]
    to: shuttle-flag
  shuttle-long:
    do: Serrer le frein d’immobilisation dans la cabine d’extrémité des véhicules moteurs, pas dans la voiture de commande.
    cites: [cff-4.1:6.1]
    to: shuttle-flag
  shuttle-flag:
    do: Sur une Re 420, suspendre le fanion à la fenêtre d’angle, côté accès, de la cabine dont le frein à main est serré.
    cites: [cff-4.1:5.2.1, cff-4.1:5.2]
    to: park
  unit-brake:
    do: Serrer un frein d’immobilisation sur chaque véhicule moteur.
    cites: [cff-4.1:4.1, pct-4:1.7.2]
    to: park
  park:
    do: Pour le remisage, laisser le train sous tension, en position « Parc ».
    cites: [cff-4.1:2.2]
    to: holding
  engine-brake:
    do: Serrer un frein d’immobilisation sur chaque véhicule moteur.
    cites: [cff-4.1:4.1, pct-4:1.7.2]
    to: flag
  flag:
    do: Sur une Re 420, suspendre le fanion à la fenêtre d’angle, côté accès, de la cabine dont le frein à main est serré.
    cites: [cff-4.1:5.2.1, cff-4.1:5.2]
    to: holding
  coach-duration:
    ask: Quelles sont la durée du garage et la pente ?
    doubt: Le livret accorde l’allègement d’une demi-heure sans parler de pente. Les PCT ne laissent compter sur le frein à air que jusqu’à 2 ‰, et jamais pour un véhicule isolé. Ces limites sont retenues ici.
    cites: [cff-4.1:4.2, pct-4:1.7.2]
    answers:
      - {label: "Groupe garé une demi-heure au plus, ni sur une pente de plus de 2 ‰ ni juste avant", to: coach-short}
      - {label: "Tout autre cas, ou voiture isolée", to: coach-long}
  coach-short:
    do: Serrer à fond le frein à air et ajouter aussitôt un frein à main ou un sabot d’arrêt.
    cites: [cff-4.1:4.2, pct-4:1.7.2]
    to: slope
  coach-long:
    do: "Assurer aussitôt les voitures sans compter sur le frein à air : freins d’immobilisation ou sabots d’arrêt."
    cites: [cff-4.1:4.2, pct-4:1.7.2]
    to: holding
  holding:
    do: Vérifier que l’effort de retenue minimal est atteint.
    opens: holding-force
    cites: [pct-4:1.7.2, pct-4:1.7.1]
    to: slope
  slope:
    do: Sur une pente de plus de 20 ‰, ou juste en direction d’une telle pente, poser en plus un sabot d’arrêt.
    cites: [pct-4:1.7.2]
    to: extinguishers
  extinguishers:
    do: "Train non accompagné du CBT, garé le soir : vérifier les extincteurs. S’il en manque, aviser le Helpdesk Matériel roulant."
    who: Mécanicien
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-5.4:3.1]
    to: cab-doors
  cab-doors:
    do: Fermer les portes des cabines de conduite, contre le vandalisme.
    cites: [cff-4.1:2.1]
    to: passenger-doors
  passenger-doors:
    do: Si les véhicules restent enclenchés, verrouiller les portes des voyageurs depuis la cabine. Suivre aussi les consignes locales de fermeture.
    doubt: Le livret répète ce point à la place d’un autre, dont il ne reste qu’une allusion au service de répartition ou à une directive locale.
    cites: [cff-4.1:2.1]
    to: coaches
  coaches:
    ask: Des voitures ou des voitures de commande restent-elles sans véhicule moteur sous tension ?
    cites: [cff-4.1:2.2]
    answers:
      - {label: Aucune voiture dans ce cas, to: dining}
      - {label: "Des voitures, avec une installation de préchauffage sur place", to: preheat}
      - {label: "Des voitures, sans installation de préchauffage", to: consumers}
  preheat:
    do: Les raccorder à l’installation de préchauffage chaque fois que c’est possible.
    details:
      - Cela préserve les batteries et, en hiver, protège du gel.
    cites: [cff-4.1:2.2]
    to: dining
  consumers:
    do: Si le remisage est assez long, couper les consommateurs, surtout sur les voitures de commande.
    cites: [cff-4.1:2.2]
    to: dining
  dining:
    ask: Y a-t-il une voiture-restaurant ?
    cites: [cff-4.1:2.3]
    answers:
      - {label: Pas de voiture-restaurant, to: stabled}
      - {label: "Une voiture-restaurant, qui peut rester sous tension", to: dining-powered}
      - {label: "Une voiture-restaurant, impossible à laisser sous tension", to: helpdesk}
  dining-powered:
    do: Laisser sous tension la voiture-restaurant, ou le train qui la contient, pour préserver la chaîne du froid.
    cites: [cff-4.1:2.3]
    to: stabled
  helpdesk:
    do: Aviser le Helpdesk, qui fera prendre les mesures pour les aliments.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-4.1:2.3]
    to: stabled
  stabled:
    outcome: Garage terminé. En plein air, passer au garage hivernal par forte neige, à 5 °C ou moins, en préchauffage ou sur ordre.
    opens: ch-winter-stabling
    cites: [cff-4.1:3.1]
