id: ch-nba-failure
title: NBA ou NBÜ en dérangement
applies: La demande de freinage d’urgence ou le pontage du frein d’urgence a raté son contrôle, est déclenché ou affiche un dérangement.
roles: [driver]
topic: vehicle
keywords: [NBA, NBÜ, NBU, pontage du frein d’urgence, inhibition du frein d’urgence, demande de freinage d’urgence, essai NBA raté, NBA déclenché]
steps:
  report:
    do: Annoncer le véhicule au Helpdesk Matériel roulant, où qu’il se trouve sur le réseau.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:11.1]
    to: state
  state:
    ask: Qu’en est-il du dérangement ?
    cites: [cff-9.11:11.1, cff-9.11:11.1.1, cff-9.11:11.2]
    answers:
      - {label: "Il est levé : contrôle réussi, dispositif enclenché, plus de dérangement affiché", to: cleared}
      - {label: Il vient d’une batterie de voiture trop faible, to: battery}
      - {label: "Il persiste, pour une autre cause", to: maintenance}
  cleared:
    outcome: Poursuivre sans restriction.
    cites: [cff-9.11:11.1]
  battery:
    outcome: Aucun voyageur dans ces voitures sur un tronçon où le NBA ou le NBÜ est prescrit. Continuer avec la procédure de la batterie.
    restriction: {condition: Pas de voyageurs dans les voitures à batterie trop faible, where: sur les tronçons où le NBA ou le NBÜ est prescrit}
    opens: ch-low-battery
    cites: [cff-9.11:11.2, cff-9.11:4.8]
  maintenance:
    warn: Le véhicule ne peut rouler que jusqu’à sa prochaine échéance d’entretien.
    restriction: {condition: "NBA / NBÜ en dérangement : véhicule admis pour une durée limitée", until: jusqu’à la prochaine échéance d’entretien}
    cites: [cff-9.11:11.1]
    to: route
  route:
    ask: Le parcours emprunte-t-il un tronçon où le NBA ou le NBÜ est prescrit ?
    cites: [cff-9.11:11.1.1]
    answers:
      - {label: Tronçon NBA / NBÜ sur le parcours, to: clarify}
      - {label: Aucun tronçon de ce genre, to: go-on}
  go-on:
    outcome: Partir de la gare de départ, ou poursuivre la course.
    cites: [cff-9.11:11.1.1, cff-9.11:11.1]
  clarify:
    do: Partir ou poursuivre, mais régler la suite avec le chef-circulation au plus tard au dernier arrêt avant ce tronçon.
    inform: [Chef-circulation]
    cites: [cff-9.11:11.1.1]
    to: keep-out
  keep-out:
    outcome: Ne pas entrer sur ce tronçon sans NBA ou NBÜ en état de marche.
    doubt: "[9.11] renvoie la suite au chef-circulation, sans dire ce qu’il peut permettre. Les PCT n’admettent sur ces tronçons qu’un dispositif en état de marche : elles sont suivies ici."
    restriction: {stop: true, stop_at: le dernier arrêt avant le tronçon où le NBA ou le NBÜ est prescrit}
    cites: [pct-9:11.3.8, cff-9.11:11.1.1]
