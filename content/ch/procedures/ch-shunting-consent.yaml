id: ch-shunting-consent
title: Donner l’assentiment à une manœuvre en gare
applies: Le chef-circulation doit établir un parcours de manœuvre, dans une zone d’aiguilles centralisées.
roles: [signaller]
topic: shunting
keywords: [établir un parcours, itinéraire de manœuvre, ouvrir le nain, Rangierfahrstrasse einstellen, Zustimmung erteilen, disporre l’itinerario]
steps:
  safe:
    do: S’assurer de ne mettre en danger ni itinéraire de train ni autre manœuvre. Aiguille de protection ou dérailleur suffit.
    cites: [pct-4:2.3.1]
    to: train
  train:
    ask: Freiné trop tard, le mouvement pourrait-il prendre en écharpe un itinéraire de train établi ?
    cites: [pct-4:2.3.2]
    answers:
      - {label: Aucun risque de prise en écharpe, to: special}
      - {label: Il va vers un itinéraire de train établi, to: exception}
  exception:
    ask: Qu’est-ce qui arrête la course de manœuvre avant cet itinéraire ?
    cites: [pct-4:2.3.2]
    answers:
      - {label: Des véhicules freinés, to: requested}
      - {label: "Sa voie de destination, avec un signal nain à l’arrêt", to: requested}
      - {label: "Rien de cela, ou ce n’est pas une course (lancer, laisser-couler…)", to: refuse}
  requested:
    ask: De quelle course s’agit-il ?
    doubt: Les retraits de la liste sont perdus. Cette condition ne vaut peut-être que pour le cas du signal nain ; elle est exigée ici dans les deux cas.
    cites: [pct-4:2.3.2, pct-4:2.2.3]
    answers:
      - {label: "Demandée par le chef de manœuvre, sans pousse non accompagnée", to: special}
      - {label: "Mise à quai directe d’un train, en conduite directe, voies de départ et de destination connues", to: special}
      - {label: Une autre course, to: refuse}
  refuse:
    outcome: Ne pas établir le parcours tant que l’itinéraire de train est établi.
    cites: [pct-4:2.3.2]
  special:
    warn: "Avec des véhicules particuliers : empêcher qu’une aiguille tourne sous eux, et protéger les voies à détection qu’ils occupent."
    cites: [pct-4:2.2.4]
    to: whole
  whole:
    warn: "Lancer, laisser-couler ou pousse non accompagnée : pas d’assentiment sans parcours établi jusqu’à la voie demandée."
    cites: [pct-4:2.4.1]
    to: signals
  signals:
    ask: L’installation a-t-elle des signaux nains ?
    cites: [pct-4:2.3.5, pct-4:2.3.6]
    answers:
      - {label: Avec signaux nains, to: start}
      - {label: Sans signaux nains, to: from-target}
  start:
    do: Choisir un point de départ qui verrouille toutes les aiguilles à franchir et ouvre les signaux nains le long des véhicules.
    cites: [pct-4:2.3.5]
    to: occupied
  occupied:
    warn: Par une voie occupée, le dernier signal nain avant l’obstacle devra montrer avancer prudemment.
    cites: [pct-4:2.3.5]
    to: check
  from-target:
    do: Établir le parcours en partant du but. S’assurer que toutes les voies sont libres, sauf celle de destination.
    cites: [pct-4:2.3.6]
    to: free-points
  free-points:
    warn: Ne tourner qu’une aiguille libre, indiquée libre, dont rien n’approche, et dont sabots et aiguilles de protection sont libres.
    cites: [pct-4:2.3.6]
    to: check
  check:
    do: "Vérifier : passages à niveau surveillés enclenchés, aiguilles bien placées en fin de course, dérailleurs et sabots ôtés, signaux permettant la manœuvre."
    cites: [pct-4:2.4.2]
    to: advise
  advise:
    do: Aviser le chef de manœuvre des ralentissements, des restrictions de chantier et des caténaires déclenchées ou à la terre.
    inform: [Chef de manœuvre]
    details:
      - Pour la caténaire, un signal d’abaissement fixe ou rotatif tient lieu d’avis.
    cites: [pct-4:2.4.2]
    to: other-track
  other-track:
    do: L’aviser aussi si le parcours mène à une autre voie que demandé, ou finit plus tôt sans signal fixe à l’arrêt.
    cites: [pct-4:2.4.3]
    to: closed-track
  closed-track:
    warn: "Vers une voie interdite : d’abord l’autorisation du chef de la sécurité ; assentiment contre quittance, ou par signal nain après entente et avis quittancé."
    cites: [pct-4:5.4.1, pct-4:5.4.2]
    to: stuck-signal
  stuck-signal:
    warn: "Signal d’arrêt de manœuvre qui ne s’ouvre pas : protéger le parcours, le verrouiller si possible, ordonner chaque franchissement contre quittance."
    cites: [pct-4:2.4.7]
    to: give
  give:
    outcome: Donner l’assentiment par les signaux nains ou le signal d’arrêt de manœuvre. Là où il n’y en a pas, de vive voix ou par gestes.
    cites: [pct-4:2.4.4, pct-4:2.4.5, pct-4:2.4.1]
