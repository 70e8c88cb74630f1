id: ch-base-tunnel-equipment
title: "Tunnels de base : personnel et équipements"
applies: "Suite de l’accès aux tunnels de base, pour un train de voyageurs dont les véhicules et le frein d’urgence sont admis."
roles: [driver]
topic: formation
steps:
  tunnel:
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
