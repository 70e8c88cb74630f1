id: ch-towing-with-passengers
title: Remorquer avec des voyageurs
applies: Un train occupé, en panne ou durablement privé de courant, doit être remorqué jusqu’au prochain lieu d’évacuation possible.
roles: [driver]
topic: formation
keywords: [remorquage en cas d’événement, train en détresse, secours, voyageurs à bord, ligne de contact hors tension, évacuation, attelage de secours, pousser, Non Leading, batterie, train en panne avec des voyageurs, train en panne tiré par un autre, secours avec voyageurs à bord]
steps:
  damage:
    ask: Un dommage mécanique empêche-t-il le train de rouler ?
    cites: [cff-5.1:3.1, cff-5.1:3]
    answers:
      - {label: Aucun dommage n’empêche la marche, to: destination}
      - {label: Un dommage empêche la marche, to: evacuate}
  evacuate:
    outcome: "Ne pas remorquer le train occupé : évacuer les voyageurs sur place."
    restriction: {stop: true, where: avec des voyageurs à bord, local: false}
    cites: [cff-5.1:3.1]
  destination:
    do: "Convenir de la destination avec le chef-circulation : le prochain lieu où l’évacuation est possible."
    inform: [Chef-circulation]
    restriction: {condition: Remorquage seulement jusqu’au prochain lieu permettant l’évacuation, where: avec des voyageurs à bord, name: ch-towing, local: false}
    states: [ch-towed]
    cites: [cff-5.1:3.1, cff-5.1:3]
    to: max-gradient
  max-gradient:
    warn: Ne pas dépasser la rampe maximale que le livret de matériel roulant admet en marche remorquée.
    restriction: {condition: "Rampe maximale du livret de matériel roulant, en marche remorquée", name: ch-towing}
    cites: [cff-5.1:10.3.2]
    to: announce
  announce:
    do: Si possible, annoncer par haut-parleurs, avant les préparatifs, la suite et les restrictions (pas d’éclairage, portes à ne pas ouvrir).
    inform: [Voyageurs]
    cites: [cff-5.1:3.1]
    to: mode
  mode:
    ask: Quel mode de remorquage convient le mieux à l’état du train en panne ?
    doubt: "[14.2] interdit de remorquer sous la neige la plupart des véhicules moteurs en état de marche, sans dire si cela vaut en cas d’événement."
    cites: [cff-5.1:3.2, cff-5.1:3.1, cff-14.2:2.3.1]
    answers:
      - {label: "Disjoncteur principal enclenché : train entièrement en service", to: breaker-staff}
      - {label: "Courant d’asservissement enclenché : train sur batterie seule", to: battery-conditions}
      - {label: État déclenché, to: off-staff}
      - {label: Aucun mode n’est possible, to: evacuate}
  breaker-staff:
    ask: Un mécanicien qui connaît le véhicule peut-il desservir la cabine du train remorqué ?
    cites: [cff-5.1:3.2]
    answers:
      - {label: Un tel mécanicien dessert la cabine, to: breaker-speed}
      - {label: Pas de tel mécanicien, to: fall-back}
  breaker-speed:
    warn: Remorquer à 100 km/h au plus, cabine enclenchée et desservie par ce mécanicien.
    restriction: {vmax_kmh: 100, where: "en remorquage avec voyageurs, disjoncteur principal enclenché", name: ch-towing, local: false}
    cites: [cff-5.1:3.2]
    to: cab-on
  battery-conditions:
    ask: La tension de batterie suffit-elle, l’électronique de commande et la cabine fonctionnent-elles, et un mécanicien connaissant le véhicule y est-il ?
    cites: [cff-5.1:3.2]
    answers:
      - {label: Toutes ces conditions sont remplies, to: battery-speed}
      - {label: Une condition manque, to: fall-back, matches: [ch-battery-low]}
  battery-speed:
    warn: Remorquer à 60 km/h au plus, peu de temps et sur une courte distance, cabine enclenchée et desservie par ce mécanicien.
    restriction: {vmax_kmh: 60, condition: Durée limitée et courte distance, where: "en remorquage avec voyageurs, sur batterie", name: ch-towing, local: false}
    states: [ch-towed-on-battery]
    cites: [cff-5.1:3.2]
    to: save-battery
  save-battery:
    do: Déclencher les consommateurs électriques superflus.
    cites: [cff-5.1:3.2]
    to: cab-on
  cab-on:
    do: "Dans le train remorqué, désactiver le contrôle de la marche des trains et la réalimentation du frein automatique. Avec ETCS : mode « Non Leading »."
    details:
      - Comme pour un renfort en tête.
    cites: [cff-5.1:3.2]
    to: doors-from-cab
  doors-from-cab:
    do: Fermer les portes et les commander depuis la cabine en service.
    cites: [cff-5.1:3.4]
    to: coupling
  fall-back:
    observe: Ce mode est exclu. Il reste le remorquage à l’état déclenché.
    cites: [cff-5.1:3.2]
    to: off-staff
  off-staff:
    ask: Quelqu’un peut-il occuper la cabine du train remorqué et le freiner jusqu’à l’arrêt si l’attelage rompt ?
    cites: [cff-5.1:3.2]
    answers:
      - {label: Un collaborateur capable de freiner est disponible, to: off-prepare}
      - {label: Personne ne le peut, to: evacuate}
  off-prepare:
    do: Déclencher le train et sa cabine, et le préparer pour le remorquage.
    lifts: [ch-tow-only]
    cites: [cff-5.1:3.2]
    to: off-cab
  off-cab:
    do: Faire occuper la cabine par le collaborateur capable de freiner le train jusqu’à l’arrêt.
    cites: [cff-5.1:3.2]
    to: off-speed
  off-speed:
    warn: "Remorquer à 40 km/h au plus et sur une courte distance seulement : les portes ne sont plus surveillées."
    restriction: {vmax_kmh: 40, condition: Courte distance seulement, where: "en remorquage avec voyageurs, à l’état déclenché", name: ch-towing, local: false}
    cites: [cff-5.1:3.2]
    to: off-doors
  off-doors:
    do: Fermer à la main les portes ouvertes. Ne pas verrouiller au carré celles des véhicules occupés.
    cites: [cff-5.1:3.4]
    to: off-intervention
  off-intervention:
    do: Répartir le personnel de CFF Intervention dans tout le train, pour renseigner et encadrer les voyageurs.
    cites: [cff-5.1:3.4]
    to: brake-pipe-only
  brake-pipe-only:
    warn: "Rame automotrice : freiner en abaissant la conduite générale. Renforcer ainsi tout serrage « Service Brake » (SB)."
    doubt: Cette règle est écrite pour les rames déclenchées sans voyageurs. Elle tient à leur frein, et est donc reprise ici.
    cites: [cff-5.1:2.3]
    to: coupling
  coupling:
    ask: Comment le train est-il attelé et déplacé ?
    cites: [cff-5.1:3.2.1, cff-5.1:2.3.2]
    answers:
      - {label: Attelage normal, to: brake-pipe}
      - {label: "Attelage de secours, train tiré", to: pull-force}
      - {label: "Attelage de secours, train poussé", to: push}
      - {label: Il faudrait monter l’attelage de secours sur une Re 460, to: re-460}
  re-460:
    outcome: L’attelage de secours ne se monte pas sur une Re 460. Sans autre moyen de remorquer, évacuer les voyageurs sur place.
    restriction: {stop: true, where: avec l’attelage de secours sur une Re 460, local: false}
    cites: [cff-5.1:2.3.2, cff-5.1:3.1]
  pull-force:
    warn: "Limiter l’effort de traction, en général à 300 kN. Avec deux Re 420 : courant des moteurs de 2000 A au plus."
    details:
      - Une Re 420 seule développe 260 kN.
    restriction: {condition: "Effort de traction limité, en général à 300 kN ; 2000 A au plus avec deux Re 420", where: avec l’attelage de secours, name: ch-towing, local: false}
    cites: [cff-5.1:2.3.2, cff-5.1:3.2.1]
    to: electric-brake
  push:
    warn: Pousser à 30 km/h au plus, en réduisant fortement le courant des moteurs de traction.
    restriction: {vmax_kmh: 30, condition: Courant des moteurs de traction fortement réduit, where: en pousse avec l’attelage de secours, name: ch-towing, local: false}
    cites: [cff-5.1:2.3.2, cff-5.1:3.2.1]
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
    cites: [cff-5.1:2.3.2]
    to: brake-pipe
  brake-pipe:
    do: Raccorder et remplir la conduite générale du train remorqué.
    cites: [cff-5.1:3.3]
    to: brake-test
  brake-test:
    do: Faire un essai du frein partiel, depuis le sol, au dernier véhicule remorqué.
    cites: [cff-5.1:3.3]
    to: booklet-speed
  booklet-speed:
    warn: Ne jamais dépasser la vitesse de remorquage du livret de matériel roulant, même si le mode choisi permet davantage.
    restriction: {condition: "Vitesse de remorquage du livret de matériel roulant, si elle est plus basse", name: ch-towing}
    cites: [cff-5.1:3]
    to: brakes
  brakes:
    ask: Les freins fonctionnent-ils ?
    cites: [cff-5.1:3.3]
    answers:
      - {label: Freins en ordre, to: tow}
      - {label: "Dérangement levé sans paralyser de frein, nouvel essai réussi", to: repaired}
      - {label: "Dérangement levé sans paralyser de frein, nouvel essai impossible, cause certaine", to: half-speed}
      - {label: "Le dérangement subsiste, ou un frein est à paralyser", to: brake-fault}
      - {label: "Cause incertaine : dérangement levé, mais nouvel essai impossible", to: full-test}
  repaired:
    warn: Rouler selon le rapport de freinage effectif. Si la cause du dérangement n’est pas certaine, faire d’abord un essai complet. Au départ, faire un essai de roulement (5 à 10 km/h).
    opens: brake-ratio
    cites: [cff-5.1:3.3, pct-9:12.3.2, pct-9:12.3.1, cff-4.1:5.1.2]
    to: tow
  full-test:
    do: Faire un essai du frein complet. Si le remorquage reste impossible, évacuer sur place.
    opens: ch-brake-fault
    required: true
    enter_at: full-test
    cites: [pct-9:12.3.1, cff-5.1:3.3, cff-5.1:3.1]
    to: tow
  half-speed:
    warn: Rouler à la moitié de la vitesse que donne le calcul de freinage, et à 40 km/h au plus.
    restriction: {vmax_kmh: 40, condition: Au plus la moitié de la vitesse de la catégorie de train et de freinage, until: jusqu’à l’essai du frein à la prochaine gare appropriée, name: ch-brake-untested}
    cites: [cff-5.1:3.3, pct-9:12.3.2]
    to: effectiveness
  effectiveness:
    do: Dès le départ, faire un essai de roulement (5 à 10 km/h), puis un essai d’efficacité des freins.
    cites: [pct-9:12.3.2, cff-4.1:5.1.2]
    to: test-later
  test-later:
    do: Faire l’essai du frein à la prochaine gare appropriée, depuis le sol même si la cabine a des indicateurs.
    due: à la prochaine gare appropriée
    due_while: ch-brake-untested
    cites: [pct-9:12.3.2, pct-9:12.3.5]
    to: tow
  tow:
    outcome: Remorquer jusqu’au lieu d’évacuation convenu, pas au-delà.
    cites: [cff-5.1:3, cff-5.1:3.1]
  brake-fault:
    outcome: Avant de partir, appliquer les règles des dérangements aux freins (R 300.9, chiffre 12). Si le remorquage est impossible, évacuer sur place.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [cff-5.1:3.3, cff-5.1:3.1, pct-9:12.3.3]
