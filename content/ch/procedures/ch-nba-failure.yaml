id: ch-nba-failure
title: NBA ou NBÜ en dérangement
applies: La demande de freinage d’urgence ou le pontage du frein d’urgence a raté son contrôle, est déclenché ou affiche un dérangement.
roles: [driver]
topic: vehicle
keywords: [NBA, NBÜ, NBU, pontage du frein d’urgence, inhibition du frein d’urgence, demande de freinage d’urgence, essai NBA raté, NBA déclenché]
steps:
  report:
    do: Informer le Helpdesk Matériel roulant et la régulation des locomotives.
    details:
      - L’annonce au Helpdesk est due sur tout le réseau.
    inform: [Helpdesk Matériel roulant, Régulation des locomotives]
    cites: [cff-9.11:11.1, cff-5.4:4.5.3]
    to: state
  state:
    ask: Qu’en est-il du dérangement ?
    cites: [cff-9.11:11.1, cff-9.11:11.1.1, cff-9.11:11.2, cff-5.4:4.5.2, cff-5.4:4.5.3]
    answers:
      - {label: "Il est levé : contrôle réussi, dispositif enclenché, plus de dérangement affiché", to: cleared}
      - {label: Il vient d’une batterie de voiture trop faible, to: battery, matches: [ch-battery-low]}
      - {label: "Contrôle automatique du NBA raté, contrôle manuel pas encore fait", to: manual-test}
      - {label: Contrôle manuel du NBA raté, to: isolate}
      - {label: "Il persiste, pour une autre cause", to: maintenance}
  cleared:
    outcome: Poursuivre sans restriction.
    cites: [cff-9.11:11.1]
  battery:
    outcome: Aucun voyageur dans ces voitures sur un tronçon où le NBA ou le NBÜ est prescrit. Continuer avec la procédure de la batterie.
    restriction: {condition: Pas de voyageurs dans les voitures à batterie trop faible, where: sur les tronçons où le NBA ou le NBÜ est prescrit, local: true}
    opens: ch-low-battery
    required: true
    cites: [cff-9.11:11.2, cff-9.11:4.8]
  manual-test:
    outcome: Faire le contrôle manuel. Continuer avec la procédure du contrôle du NBA/NBÜ.
    opens: ch-nba-test
    required: true
    enter_at: system
    cites: [cff-5.4:4.5.2, cff-9.11:11.1]
  isolate:
    do: Isoler le NBA, si le véhicule a un interrupteur d’isolement.
    cites: [cff-5.4:4.5.3, cff-5.1:5]
    to: use-nbu
  use-nbu:
    do: Circuler autant que possible avec le NBÜ.
    cites: [cff-5.4:4.5.3]
    to: maintenance
  maintenance:
    warn: Le véhicule ne peut rouler que jusqu’à sa prochaine échéance d’entretien.
    restriction: {condition: "NBA / NBÜ en dérangement : véhicule admis pour une durée limitée", until: jusqu’à la prochaine échéance d’entretien}
    states: [ch-nba-failed]
    cites: [cff-9.11:11.1]
    to: route
  route:
    ask: Le train doit-il passer avec des voyageurs par la NBS, le LBT, le GBT, le CBT ou Genève / Châtelaine – Annemasse ?
    cites: [cff-9.11:11.1.1, cff-5.1:5.1]
    answers:
      - {label: "Un de ces tronçons, avec des voyageurs", to: clarify}
      - {label: "Aucun de ces tronçons, ou pas de voyageurs", to: go-on}
  go-on:
    outcome: Partir de la gare de départ, ou poursuivre la course.
    cites: [cff-9.11:11.1.1, cff-9.11:11.1, cff-5.1:5.1]
  clarify:
    do: Partir ou poursuivre, mais régler la suite avec le chef-circulation au plus tard au dernier arrêt avant ce tronçon.
    inform: [Chef-circulation]
    due: au plus tard au dernier arrêt avant le tronçon
    cites: [cff-9.11:11.1.1]
    to: other-device
  other-device:
    ask: L’autre dispositif, NBA ou NBÜ, fonctionne-t-il sur le train ?
    cites: [cff-5.1:5.1, pct-9:11.3.8]
    answers:
      - {label: L’un des deux est en état de marche, to: one-device}
      - {label: Ni NBA ni NBÜ en état de marche, to: keep-out}
  one-device:
    outcome: Emprunter le tronçon avec le dispositif qui fonctionne, selon ce qui est convenu avec le chef-circulation.
    cites: [cff-5.1:5.1, pct-9:11.3.8, cff-9.11:11.1.1]
  keep-out:
    outcome: Ne pas s’y engager avec des voyageurs sans NBA ni NBÜ en état de marche.
    doubt: "[9.11] renvoie la suite au chef-circulation, sans dire ce qu’il peut permettre. Les PCT n’admettent sur ces tronçons qu’un dispositif en état de marche : elles sont suivies ici."
    restriction: {stop: true, stop_at: l’entrée d’un tronçon où NBA ou NBÜ est prescrit, where: "avec des voyageurs, sans NBA ni NBÜ en état de marche", local: false}
    cites: [pct-9:11.3.8, cff-9.11:11.1.1, cff-5.1:5.1]
