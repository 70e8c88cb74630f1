id: ch-access-nbs
title: Accès à la NBS (Ligne Rail 2000)
applies: Le train doit emprunter le nouveau tronçon Mattstetten–Rothrist ou Wanzwil–Solothurn.
roles: [driver]
topic: formation
keywords: [NBS, nouveau tronçon, Rail 2000, Mattstetten, Rothrist, Wanzwil, WC en circuit fermé, homologation, conditions d’accès]
steps:
  approval:
    ask: Les livrets de matériel roulant admettent-ils tous les véhicules sur la « Ligne Rail 2000 » ?
    cites: [cff-5.1:6.1]
    answers:
      - {label: Tous les véhicules sont homologués, to: toilets}
      - {label: Un véhicule ne l’est pas, to: no-access}
  toilets:
    ask: Le train passe-t-il entre Wanzwil et Mattstetten, et avec quels WC ?
    cites: [cff-5.1:6.2]
    answers:
      - {label: WC tous en circuit fermé, to: emergency-brake}
      - {label: "WC ouvert, sans passer par Wanzwil–Mattstetten", to: emergency-brake}
      - {label: "WC ouvert, par Wanzwil–Mattstetten", to: no-open-toilets}
  no-open-toilets:
    outcome: Ne pas emprunter Wanzwil–Mattstetten avec un WC qui n’est pas en circuit fermé.
    restriction: {stop: true, stop_at: l’entrée du tronçon Wanzwil–Mattstetten}
    cites: [cff-5.1:6.2]
  emergency-brake:
    ask: Le train a-t-il la demande de freinage d’urgence (NBA) ou le pontage du frein d’urgence (NBÜ) ?
    cites: [cff-5.1:5.1, cff-9.11:11.1.1, cff-9.11:11.2]
    answers:
      - {label: Train sans voyageurs, to: access}
      - {label: "Voyageurs, NBA ou NBÜ en ordre, aucun dérangement", to: access}
      - {label: "Voyageurs, un dispositif en dérangement et l’autre en état", to: clarify-one-device, matches: [ch-nba-failed]}
      - {label: "Voyageurs, dispositif en dérangement et aucun autre en état", to: clarify, matches: [ch-nba-failed]}
      - {label: "Voyageurs, tension de batteries insuffisante dans une voiture, sans autre dérangement", to: low-battery, matches: [ch-battery-low]}
      - {label: "Voyageurs, train non équipé", to: no-access}
      - {label: "Deux défauts : batteries insuffisantes et un dispositif en dérangement, l’autre en état", to: low-battery-too}
  low-battery:
    do: N’admettre aucun voyageur dans les voitures dont la tension de batteries est insuffisante.
    restriction: {condition: Pas de voyageurs dans les voitures à tension de batteries insuffisante, where: sur les tronçons où NBA ou NBÜ est prescrit, local: true}
    cites: [cff-9.11:11.2]
    to: access
  low-battery-too:
    do: N’admettre aucun voyageur dans les voitures dont la tension de batteries est insuffisante.
    restriction: {condition: Pas de voyageurs dans les voitures à tension de batteries insuffisante, where: sur les tronçons où NBA ou NBÜ est prescrit, local: true}
    cites: [cff-9.11:11.2]
    to: clarify-one-device
  clarify-one-device:
    do: Régler la suite avec le chef-circulation, au plus tard au dernier arrêt avant le tronçon.
    inform: [Chef-circulation]
    states: [ch-nba-failed]
    restriction: {condition: Véhicule au NBA ou NBÜ en dérangement encore admis, until: jusqu’à la prochaine échéance d’entretien}
    cites: [cff-9.11:11.1.1, cff-9.11:11.1]
    to: report-device
  report-device:
    do: Informer le Helpdesk Matériel roulant et la régulation des locomotives.
    inform: [Helpdesk Matériel roulant, Régulation des locomotives]
    opens: ch-nba-failure
    optional_because: "Les avis et les limites de cette procédure sont repris ici."
    cites: [cff-9.11:11.1, cff-5.4:4.5.3]
    to: access
  clarify:
    do: Régler la suite avec le chef-circulation, au plus tard au dernier arrêt avant le tronçon.
    inform: [Chef-circulation]
    states: [ch-nba-failed]
    restriction: {condition: Véhicule au NBA ou NBÜ en dérangement encore admis, until: jusqu’à la prochaine échéance d’entretien}
    cites: [cff-9.11:11.1.1, cff-9.11:11.1]
    to: report-barred
  report-barred:
    do: Informer le Helpdesk Matériel roulant et la régulation des locomotives.
    inform: [Helpdesk Matériel roulant, Régulation des locomotives]
    cites: [cff-9.11:11.1, cff-5.4:4.5.3]
    to: nba-barred
  nba-barred:
    outcome: Ne pas s’y engager avec des voyageurs sans NBA ni NBÜ en état de marche. Traiter le dérangement.
    opens: ch-nba-failure
    restriction: {stop: true, stop_at: l’entrée d’un tronçon où NBA ou NBÜ est prescrit, where: "avec des voyageurs, sans NBA ni NBÜ en état de marche", local: false}
    doubt: "[9.11] renvoie la suite au chef-circulation, sans dire ce qu’il peut permettre. Les PCT n’admettent sur ces tronçons qu’un dispositif en état de marche : elles sont suivies ici."
    optional_because: "Les avis et les limites de cette procédure sont repris ici."
    cites: [pct-9:11.3.8, cff-5.1:5.1, cff-9.11:11.1.1]
  access:
    outcome: Emprunter la NBS (ETCS L2) si la CabRadio fonctionne en tête, avec les éventuelles restrictions des livrets de matériel roulant.
    cites: [cff-5.1:6.1, cff-9.11:12.1.1, cff-1.0:2.2]
  no-access:
    outcome: Ne pas emprunter la NBS avec cette composition.
    restriction: {stop: true, stop_at: l’entrée de la NBS}
    cites: [cff-5.1:6.1, cff-5.1:5.1]
