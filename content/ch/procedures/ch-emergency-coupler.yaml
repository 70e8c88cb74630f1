id: ch-emergency-coupler
title: Attelage de secours
applies: Un train sans voyageurs est tiré ou poussé au moyen de l’attelage de secours.
roles: [driver]
topic: formation
keywords: [attelage auxiliaire, pousser, pousse, locomotive de secours, effort de traction, aiguilles en déviation, Re 420, Re 460, remorquer]
steps:
  coupling:
    ask: Comment le train est-il déplacé ?
    cites: [cff-5.1:2.3.2, cff-5.1:3.2.1]
    answers:
      - {label: "Sans voyageurs, tiré", to: pull-force}
      - {label: "Sans voyageurs, poussé", to: push}
      - {label: Il faudrait monter l’attelage de secours sur une Re 460, to: re-460}
      - {label: Avec des voyageurs à bord, to: with-passengers}
  with-passengers:
    outcome: Suivre la procédure du remorquage avec voyageurs.
    details:
      - Elle reprend les limites de l’attelage de secours et y ajoute celles du mode de remorquage.
    opens: ch-towing-with-passengers
    required: true
    cites: [cff-5.1:3, cff-5.1:3.2.1]
  re-460:
    outcome: "Renoncer à cet attelage : il ne se monte pas sur une Re 460."
    restriction: {condition: Pas d’attelage de secours sur une Re 460}
    cites: [cff-5.1:2.3.2]
  pull-force:
    warn: "Limiter l’effort de traction, en général à 300 kN. Avec deux Re 420 : courant des moteurs de 2000 A au plus."
    details:
      - Une Re 420 seule développe 260 kN.
    restriction: {condition: "Effort de traction limité, en général à 300 kN ; 2000 A au plus avec deux Re 420", where: avec l’attelage de secours, name: ch-towing, local: false}
    cites: [cff-5.1:2.3.2]
    to: electric-brake
  push:
    warn: Pousser à 30 km/h au plus, en réduisant fortement le courant des moteurs de traction.
    restriction: {vmax_kmh: 30, condition: Courant des moteurs de traction fortement réduit, where: en pousse avec l’attelage de secours, name: ch-towing, local: false}
    cites: [cff-5.1:2.3.2]
    to: points
  points:
    ask: La pousse passe-t-elle sur des aiguilles en déviation ?
    cites: [cff-5.1:2.3.2]
    answers:
      - {label: "Aiguilles en déviation, ou parcours pas encore connu", to: push-points}
      - {label: Aucune aiguille en déviation, to: electric-brake}
  push-points:
    warn: Pousser à 20 km/h au plus sur les aiguilles en déviation, toujours avec un courant fortement réduit.
    restriction: {vmax_kmh: 20, where: en pousse sur les aiguilles en déviation, name: ch-towing, local: true}
    cites: [cff-5.1:2.3.2]
    to: electric-brake
  electric-brake:
    warn: Au frein électrique, ne retenir que la tare de la locomotive de secours.
    restriction: {condition: Frein électrique pour la seule tare de la locomotive de secours, where: avec l’attelage de secours, name: ch-towing, local: false}
    states: [ch-towed]
    cites: [cff-5.1:2.3.2]
    to: run
  run:
    outcome: Circuler dans ces limites, sans dépasser la vitesse de remorquage du livret de matériel roulant ni celle que permet le freinage.
    cites: [cff-5.1:2.3, cff-5.1:3]
