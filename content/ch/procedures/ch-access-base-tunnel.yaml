id: ch-access-base-tunnel
title: Accès aux tunnels de base LBT, GBT, CBT
applies: Le train doit traverser le tunnel de base du Lötschberg, du Gothard ou du Ceneri, ou un équipement exigé pour ce passage est en panne.
roles: [driver]
topic: formation
keywords: [Lötschberg, Gothard, Ceneri, conditions d’accès, extincteur manquant, détecteur d’incendie, frein EP, haut-parleurs, câble UIC, KIS, poste d’appel d’urgence, matériel vide, haut-parleurs en panne avant le tunnel, frein EP en panne]
steps:
  train:
    ask: Quel train doit passer ?
    cites: [cff-5.1:7.7, cff-5.1:7.1]
    answers:
      - {label: "Train transportant des voyageurs : tout vérifier", to: approval}
      - {label: "Matériel vide voyageurs, train de mesure ou train spécial de service", to: empty-exempt}
      - {label: Autre train sans voyageurs, to: other-train}
      - {label: "Train de voyageurs déjà admis : un défaut survient", to: one-fault}
  one-fault:
    warn: Les autres conditions d’accès ne sont pas revérifiées. Reprendre pour chaque autre défaut.
    cites: [cff-5.1:7.1]
    to: fault
  fault:
    ask: Quel est le défaut ?
    cites: [cff-5.1:7.5, cff-5.1:5.1, cff-5.1:7.2, cff-5.1:7.3.1, cff-5.1:7.3.2, cff-5.1:7.6, cff-5.1:7.6.1, cff-5.1:7.6.2]
    answers:
      - {label: Frein EP absent ou en panne, to: empty-slow}
      - {label: "NBA, NBÜ ou batterie de voiture", to: emergency-brake, matches: [ch-nba-failed, ch-battery-low]}
      - {label: "Moins de deux voitures pour évacuer, LBT ou GBT", to: no-access}
      - {label: "Extincteur ou installation d’incendie, train accompagné", to: fire-inform, matches: [ch-fire-detection-failed]}
      - {label: "Extincteur ou installation d’incendie, train non accompagné", to: unstaffed-fire-inform, matches: [ch-fire-detection-failed]}
      - {label: "Haut-parleurs ou liaison avec la cabine, train accompagné", to: loudspeakers}
      - {label: "Haut-parleurs ou liaison avec la cabine, train non accompagné", to: no-unstaffed-access}
      - {label: "KIS, train non accompagné dans le CBT", to: live-announcements}
      - {label: "Poste d’appel d’urgence, train non accompagné dans le CBT", to: call-point-deadline}
  other-train:
    refer: Suivre les livrets de matériel roulant, qui donnent l’homologation et les restrictions de chaque véhicule dans ce tunnel.
    doubt: Le livret ne dispense que le matériel vide voyageurs, les trains de mesure et les trains spéciaux de service. Aucune dispense n’est supposée pour les autres.
    cites: [cff-5.1:7.1, cff-5.1:7.7]
  empty-exempt:
    observe: Ce train est dispensé des règles sur l’incendie et le frein d’urgence, et de l’homologation pour les voyageurs dans le tunnel.
    cites: [cff-5.1:7.7]
    to: empty-approval
  empty-approval:
    ask: Les livrets de matériel roulant admettent-ils les véhicules dans ce tunnel, et les WC sont-ils tous à système fermé ?
    doubt: La dispense ne cite ni les WC ni le frein EP. Ces deux exigences sont donc maintenues ici.
    cites: [cff-5.1:7.1, cff-5.1:7.4, cff-5.1:7.7]
    answers:
      - {label: Véhicules admis et WC fermés, to: empty-ep}
      - {label: Une condition manque, to: no-access}
  empty-ep:
    ask: Quel tunnel, et un frein EP fonctionne-t-il dans la seconde moitié du train ?
    cites: [cff-5.1:7.5]
    answers:
      - {label: LBT, to: access}
      - {label: "GBT ou CBT, frein EP en ordre", to: access}
      - {label: "GBT ou CBT, sans ce frein EP", to: empty-slow}
  empty-slow:
    warn: Circuler à 120 km/h au plus dans le GBT et le CBT.
    restriction: {vmax_kmh: 120, where: dans le GBT et le CBT, local: true}
    cites: [cff-5.1:7.5]
    to: access
  approval:
    ask: Tous les véhicules, même fermés, sont-ils admis pour les voyageurs dans ce tunnel, et les WC tous à système fermé ?
    details:
      - L’homologation figure dans les livrets de matériel roulant.
      - L’inscription « GBT » et l’autocollant GBT en cabine valent aussi pour le CBT.
    doubt: Les parties fermées doivent être admises « en principe ». Aucune exception n’étant décrite, aucune n’est proposée ici.
    cites: [cff-5.1:7.1, cff-5.1:7.8, cff-5.1:7.4]
    answers:
      - {label: Véhicules admis et WC fermés, to: emergency-brake}
      - {label: Une condition manque, to: no-access}
  emergency-brake:
    ask: Le train a-t-il la demande de freinage d’urgence (NBA) ou le pontage du frein d’urgence (NBÜ) ?
    cites: [cff-5.1:5.1, cff-9.11:11.1.1, cff-9.11:11.2]
    answers:
      - {label: "NBA ou NBÜ en ordre, aucun dérangement", to: tunnel}
      - {label: Un dispositif en dérangement et l’autre en état, to: clarify-one-device, matches: [ch-nba-failed]}
      - {label: Dispositif en dérangement et aucun autre en état, to: clarify, matches: [ch-nba-failed]}
      - {label: "Tension de batteries insuffisante dans une voiture, sans autre dérangement", to: low-battery, matches: [ch-battery-low]}
      - {label: Train non équipé, to: no-access}
      - {label: "Deux défauts : batteries insuffisantes et un dispositif en dérangement, l’autre en état", to: low-battery-too}
  low-battery:
    do: N’admettre aucun voyageur dans les voitures dont la tension de batteries est insuffisante.
    restriction: {condition: Pas de voyageurs dans les voitures à tension de batteries insuffisante, where: sur les tronçons où NBA ou NBÜ est prescrit, local: true}
    cites: [cff-9.11:11.2]
    to: tunnel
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
    to: tunnel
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
  tunnel:
    card: "Tunnels de base : personnel et équipements"
    ask: Quel tunnel, et le train est-il accompagné ?
    cites: [cff-5.1:7.2, cff-5.1:7.5, cff-1.0:4.1.1, cff-1.0:4.1.2]
    answers:
      - {label: "LBT, train accompagné", to: lbt-staff}
      - {label: "GBT, avec ou sans CBT, train accompagné", to: gbt-staff}
      - {label: "CBT seul, train accompagné", to: trained-staff}
      - {label: "CBT seul, train non accompagné", to: unstaffed-allowed}
      - {label: "LBT ou GBT, train non accompagné", to: no-access}
  lbt-staff:
    warn: Il faut du personnel formé à l’alarme et au sauvetage dans ce tunnel ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs.
    restriction: {condition: "Personnel formé à l’alarme et au sauvetage obligatoire à bord ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs", where: dans le tunnel de base, local: true}
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
    to: lbt-coaches
  lbt-coaches:
    ask: Le train compte-t-il au moins deux voitures permettant d’évacuer les voyageurs ?
    cites: [cff-5.1:7.2]
    answers:
      - {label: Deux voitures ou plus, to: fire}
      - {label: Moins de deux, to: no-access}
  gbt-staff:
    warn: Il faut du personnel formé à l’alarme et au sauvetage dans ce tunnel ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs.
    restriction: {condition: "Personnel formé à l’alarme et au sauvetage obligatoire à bord ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs", where: dans le tunnel de base, local: true}
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
    to: gbt-coaches
  gbt-coaches:
    ask: Le train compte-t-il au moins deux voitures permettant d’évacuer les voyageurs ?
    cites: [cff-5.1:7.2]
    answers:
      - {label: Deux voitures ou plus, to: ep}
      - {label: Moins de deux, to: no-access}
  trained-staff:
    warn: Il faut du personnel formé à l’alarme et au sauvetage dans ce tunnel ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs.
    restriction: {condition: "Personnel formé à l’alarme et au sauvetage obligatoire à bord ; sans passage de bout en bout, dans chaque partie ouverte aux voyageurs", where: dans le tunnel de base, local: true}
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2]
    to: ep
  ep:
    ask: Un frein EP fonctionne-t-il dans la seconde moitié du train ?
    cites: [cff-5.1:7.5]
    answers:
      - {label: Frein EP en ordre, to: fire}
      - {label: Frein EP absent ou en panne, to: slow}
  slow:
    warn: Circuler à 120 km/h au plus dans le GBT et le CBT.
    restriction: {vmax_kmh: 120, where: dans le GBT et le CBT, local: true}
    cites: [cff-5.1:7.5]
    to: fire
  fire:
    ask: Les extincteurs portatifs sont-ils là et accessibles, la détection et la lutte contre l’incendie en ordre ?
    cites: [cff-5.1:7.3.1, cff-5.1:7.3.2]
    answers:
      - {label: Tout est présent et en ordre, to: contact}
      - {label: "Extincteur manquant, détecteur absent ou en panne, ou dispositif de lutte en panne", to: fire-inform, matches: [ch-fire-detection-failed]}
  fire-inform:
    do: S’informer du défaut entre mécanicien et accompagnateur. Signaler tout extincteur manquant et toute panne au Helpdesk Matériel roulant.
    inform: [Accompagnateur de train, Helpdesk Matériel roulant]
    cites: [cff-5.1:7.3.2, cff-5.4:3.1, cff-5.4:3.2, cff-9.11:4.10]
    to: fire-check
  fire-check:
    do: Avant l’entrée dans le tunnel, vérifier qu’aucun feu ne couve dans les véhicules concernés, WC compris.
    who: Accompagnateur de train
    restriction: {condition: "Contrôle d’incendie des véhicules concernés, WC compris", where: avant l’entrée dans le tunnel de base, local: true}
    cites: [cff-5.1:7.3.1, cff-5.1:7.3.2]
    to: contact
  contact:
    ask: Le mécanicien est-il joignable depuis le poste de communication le plus éloigné ?
    details:
      - Sur les trains-navettes et les trains tractés, l’accompagnateur teste ainsi le câble UIC à la première mise en service du jour, sur les véhicules ajoutés et après plus de 2 heures d’immobilisation.
    cites: [cff-5.1:7.6]
    answers:
      - {label: "Liaison établie, ou rame automotrice sans défaut de liaison", to: access}
      - {label: Pas de liaison, to: loudspeakers}
  loudspeakers:
    do: Faire les annonces par haut-parleurs dans les véhicules où ils fonctionnent.
    doubt: Le texte écrit « LBT, GBT ou GBT ». Le dernier est lu ici comme le CBT.
    cites: [cff-5.1:7.6]
    to: escort
  escort:
    ask: Chaque véhicule sans haut-parleurs a-t-il un accompagnateur spécialement formé, avec téléphone portable, pour trois voitures contiguës au plus ?
    cites: [cff-5.1:7.6]
    answers:
      - {label: Accompagnement assuré, to: crew-link}
      - {label: Accompagnement insuffisant, to: no-access}
  crew-link:
    ask: Le personnel du train et le mécanicien peuvent-ils communiquer ?
    cites: [cff-5.1:7.6]
    answers:
      - {label: Communication assurée, to: access-escorted}
      - {label: Aucune communication, to: no-access}
  access-escorted:
    outcome: Traverser le tunnel avec cet accompagnement et les éventuelles restrictions des livrets de matériel roulant. En ETCS L2, la CabRadio doit fonctionner en tête.
    restriction: {condition: "Véhicules sans haut-parleurs accompagnés, trois voitures contiguës au plus par accompagnateur", where: dans le tunnel de base, local: true}
    cites: [cff-5.1:7.6, cff-5.1:7.1, cff-9.11:12.1.1]
  unstaffed-allowed:
    ask: Le livret de matériel roulant admet-il ce train sans accompagnateur dans le CBT ?
    cites: [cff-1.0:4.1.2]
    answers:
      - {label: Admis sans accompagnateur, to: unstaffed-fire}
      - {label: Non admis, to: no-unstaffed-access}
  unstaffed-fire:
    ask: Les extincteurs portatifs sont-ils là et accessibles, la détection et la lutte contre l’incendie en ordre ?
    doubt: L’interdiction cite le détecteur défectueux, pas le détecteur absent. Personne ne pouvant contrôler les véhicules, elle est appliquée ici aux deux cas.
    cites: [cff-5.1:7.3.1, cff-5.1:7.3.2]
    answers:
      - {label: Tout est présent et en ordre, to: unstaffed-contact}
      - {label: "Extincteur manquant, détecteur absent ou en panne, ou dispositif de lutte en panne", to: unstaffed-fire-inform, matches: [ch-fire-detection-failed]}
  unstaffed-fire-inform:
    do: Signaler tout extincteur manquant et toute panne au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-5.4:3.1, cff-5.4:3.2, cff-9.11:4.10]
    to: no-unstaffed-access
  unstaffed-contact:
    ask: Les haut-parleurs et la liaison avec la cabine fonctionnent-ils dans tout le train ?
    doubt: "Le texte ne règle cette panne qu’avec un accompagnateur. Sans lui, ses conditions ne peuvent pas être remplies : l’accès est refusé ici."
    cites: [cff-5.1:7.6]
    answers:
      - {label: Haut-parleurs et liaison en ordre, to: unstaffed-ep}
      - {label: Haut-parleurs ou liaison en panne, to: no-unstaffed-access}
  unstaffed-ep:
    ask: Un frein EP fonctionne-t-il dans la seconde moitié du train ?
    cites: [cff-5.1:7.5]
    answers:
      - {label: Frein EP en ordre, to: kis}
      - {label: Frein EP absent ou en panne, to: unstaffed-slow}
  unstaffed-slow:
    warn: Circuler à 120 km/h au plus dans le GBT et le CBT.
    restriction: {vmax_kmh: 120, where: dans le GBT et le CBT, local: true}
    cites: [cff-5.1:7.5]
    to: kis
  kis:
    ask: Le KIS fonctionne-t-il ?
    cites: [cff-5.1:7.6.1]
    answers:
      - {label: KIS en ordre, to: call-points}
      - {label: KIS en panne, to: live-announcements}
  live-announcements:
    warn: En cas d’incident, faire soi-même les annonces en direct.
    who: Mécanicien
    restriction: {condition: "KIS en panne : annoncer les incidents en direct", where: dans le CBT, local: true}
    cites: [cff-5.1:7.6.1]
    to: call-points
  call-points:
    ask: Les postes d’appel d’urgence fonctionnent-ils ?
    cites: [cff-5.1:7.6.2]
    answers:
      - {label: Postes en ordre, to: access}
      - {label: Un poste est en panne, to: call-point-deadline}
  call-point-deadline:
    warn: "Ce véhicule n’est admis dans le CBT que jusqu’à la fin de sa prestation journalière : le réparer ou le différer dans les 24 heures."
    restriction: {condition: "Réparer ou différer le véhicule au poste d’appel d’urgence en panne ; ensuite, plus de CBT", within_hours: 24}
    cites: [cff-5.1:7.6.2, cff-9.11:1.1]
    to: access
  access:
    outcome: Traverser le tunnel, avec les éventuelles restrictions des livrets de matériel roulant. En ETCS L2, la CabRadio doit fonctionner en tête.
    cites: [cff-5.1:7.1, cff-9.11:12.1.1]
  no-unstaffed-access:
    outcome: Ne pas entrer dans le CBT sans accompagnateur.
    restriction: {stop: true, stop_at: l’entrée du CBT, where: sans accompagnateur de train, local: false}
    cites: [cff-5.1:7.3.1, cff-5.1:7.3.2, cff-5.1:7.6, cff-1.0:4.1.2]
  no-access:
    outcome: Ne pas entrer dans le tunnel de base tant que cette condition n’est pas remplie.
    restriction: {stop: true, stop_at: l’entrée du tunnel de base}
    cites: [cff-5.1:7.1, cff-5.1:7.2, cff-5.1:7.4, cff-5.1:7.6, cff-5.1:5.1, cff-1.0:4.1.1]
