id: ch-shunting-open-line-consent
title: Donner l’assentiment à une manœuvre en pleine voie
applies: Un mouvement de manœuvre annoncé, avec sa marche, est prêt à partir en pleine voie sur une voie en service.
roles: [signaller]
topic: shunting
keywords: [locomotive de secours, train en détresse, course R, protéger le parcours, Rangierbewegung auf die Strecke, manovra sulla tratta]
steps:
  protect:
    do: Établir le parcours, le protéger et en fixer le but. Il peut être divisé en parcours partiels, chacun protégé.
    cites: [pct-4:4.3.1]
    to: others
  others:
    ask: Une autre manœuvre est-elle sur le parcours, ou y est-elle annoncée ?
    cites: [pct-4:4.4.1]
    answers:
      - {label: "Une autre manœuvre, présente ou annoncée", to: advise}
      - {label: Aucune autre manœuvre, to: train}
  advise:
    do: Aviser chaque mouvement de la présence des autres, par ordre à protocoler. Tous circulent en marche à vue.
    inform: [Chef de manœuvre]
    cites: [pct-4:4.4.1]
    to: train
  train:
    ask: Un train occupe-t-il le tronçon ?
    cites: [pct-4:4.8.2, pct-4:4.2.3]
    answers:
      - {label: Aucun train, to: reports}
      - {label: "Le train en détresse, ou la partie de train, à aller chercher", to: stranded}
      - {label: "Un train qui précède, là où les prescriptions d’exploitation permettent de le suivre", to: following}
      - {label: "Un train, dans tout autre cas", to: wait}
  wait:
    outcome: Attendre que le train ait quitté le tronçon avant de donner l’assentiment.
    cites: [pct-4:4.2.3]
  stranded:
    do: Obtenir la certitude qu’il ne bougera plus ; sinon, pas d’assentiment. L’aller se fait en marche à vue.
    cites: [pct-4:4.8.2, pct-4:4.8.1]
    to: reports
  following:
    do: Vérifier que le signal de sortie est à l’arrêt. Le mouvement suit en marche à vue.
    cites: [pct-4:4.2.3]
    to: reports
  reports:
    do: Vérifier que toutes les annonces nécessaires sont faites, celles convenues avec un chantier par exemple.
    cites: [pct-4:4.4.2]
    to: checks
  checks:
    do: Comme en gare, vérifier aiguilles, dérailleurs et signaux, et aviser des ralentissements, caténaires coupées et chantiers.
    cites: [pct-4:2.4.2]
    to: crossings
  crossings:
    do: Enclencher, si la technique le permet, passages à niveau et régulations du trafic ; le chef de manœuvre peut le faire sur place.
    cites: [pct-4:4.6.3]
    to: reach
  reach:
    ask: Le parcours est-il protégé jusqu’au but inscrit dans la marche ?
    cites: [pct-4:4.5.2]
    answers:
      - {label: Jusqu’au but de la marche, to: give}
      - {label: Moins loin, to: give-short}
  give:
    do: Donner l’assentiment contre quittance. Nommer départ et but sans équivoque, au besoin avec la gare.
    inform: [Chef de manœuvre]
    say: « pour (numéro) R, parcours protégé de (point de départ) à (but) »
    cites: [pct-4:4.5.2]
    to: release
  give-short:
    do: Donner l’assentiment contre quittance. Nommer départ et but sans équivoque, au besoin avec la gare.
    inform: [Chef de manœuvre]
    say: « pour (numéro) R, parcours protégé de (point de départ) à (but) »
    cites: [pct-4:4.5.2]
    to: repeat
  repeat:
    do: Ajouter la mise en garde. Le chef de manœuvre et le mécanicien doivent noter ce but.
    say: « attention, je répète, protégé uniquement jusqu’à (but) »
    cites: [pct-4:4.5.2]
    to: release
  release:
    outcome: Ne lever la protection qu’après l’annonce d’arrivée.
    cites: [pct-4:4.7.2]
