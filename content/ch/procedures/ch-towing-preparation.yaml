id: ch-towing-preparation
title: Préparer un remorquage
applies: Un véhicule moteur ou une rame automotrice doit être acheminé en remorque.
roles: [driver]
topic: formation
keywords: [remorquer, mise en remorque, locomotive froide, loc en panne, rame déclenchée, matériel vide, Transfert du véhicule moteur remorqué, frein à ressort, dépannage, locomotive froide dans le train, formulaire sur la locomotive remorquée, isoler le frein d’une locomotive remorquée]
steps:
  passengers:
    ask: Dans quelles conditions le remorquage a-t-il lieu ?
    cites: [cff-5.1:2, cff-5.1:3, cff-5.1:8]
    answers:
      - {label: "Aucun voyageur ; neige, ou véhicule peut-être modifié ou non homologué", to: snow}
      - {label: Voyageurs à bord, to: with-passengers}
      - {label: "Sans voyageurs ni neige, véhicule homologué et sans modification essentielle", to: usual-case}
  with-passengers:
    outcome: Suivre la procédure du remorquage avec voyageurs.
    opens: ch-towing-with-passengers
    required: true
    cites: [cff-5.1:3, cff-5.1:3.1]
  usual-case:
    warn: La préparation au remorquage est réservée au personnel instruit.
    cites: [cff-5.1:2]
    to: usual-gradient
  usual-gradient:
    warn: Ne pas dépasser la rampe maximale que le livret de matériel roulant admet en marche remorquée.
    restriction: {condition: "Rampe maximale du livret de matériel roulant, en marche remorquée", name: ch-towing}
    states: [ch-towed]
    cites: [cff-5.1:10.3.2]
    to: prepare
  snow:
    ask: Y a-t-il des chutes ou des tourbillons de neige ?
    cites: [cff-5.1:2, cff-14.2:2.3.1, cff-14.2:2.3.2]
    answers:
      - {label: Ni chutes ni tourbillons de neige, to: trained-staff}
      - {label: "Neige, véhicule défectueux", to: snow-defective}
      - {label: "Neige, Am 843, Ee 922 ou tracteur en état de marche", to: trained-staff}
      - {label: "Neige, autre véhicule moteur en état de marche", to: snow-forbidden}
  snow-forbidden:
    outcome: Ne pas remorquer ce véhicule tant que la neige tombe ou tourbillonne.
    restriction: {stop: true, where: avec un véhicule moteur en état de marche en remorque, until: jusqu’à la fin des chutes et des tourbillons de neige, local: false}
    cites: [cff-14.2:2.3.1, cff-5.1:2]
  snow-defective:
    do: "Si de la neige a pénétré, avertir l’entretien : les moteurs de traction doivent sécher avant la remise sous tension."
    restriction: {condition: Ne pas remettre le véhicule sous tension, where: si de la neige y a pénétré, until: jusqu’au séchage des moteurs de traction, local: true}
    cites: [cff-14.2:2.3.2, cff-5.1:2]
    to: snow-diesel
  snow-diesel:
    do: "Locomotive diesel : laisser tourner les moteurs qui fonctionnent. Long transfert sans antigel : vidanger au besoin le liquide de refroidissement."
    cites: [cff-14.2:2.3.2]
    to: trained-staff
  trained-staff:
    warn: La préparation au remorquage est réservée au personnel instruit.
    cites: [cff-5.1:2]
    to: max-gradient
  max-gradient:
    warn: Ne pas dépasser la rampe maximale que le livret de matériel roulant admet en marche remorquée.
    restriction: {condition: "Rampe maximale du livret de matériel roulant, en marche remorquée", name: ch-towing}
    states: [ch-towed]
    cites: [cff-5.1:10.3.2]
    to: modified
  modified:
    ask: Le véhicule a-t-il subi des modifications essentielles ?
    cites: [cff-5.1:8]
    answers:
      - {label: "Pas de modification essentielle, ou autorisation d’exploitation délivrée depuis", to: approval}
      - {label: "Modifié, encore sans autorisation d’exploitation", to: isolate-components}
  isolate-components:
    do: Isoler électriquement et pneumatiquement les composants non autorisés.
    restriction: {condition: "Ne déplacer le véhicule que remorqué, même en manœuvre", until: jusqu’à son autorisation d’exploitation}
    cites: [cff-5.1:8]
    to: approval
  approval:
    ask: Le véhicule est-il homologué pour le réseau ?
    cites: [cff-5.1:2]
    answers:
      - {label: Véhicule homologué, to: prepare}
      - {label: "Non homologué, numéro UIC à 12 chiffres avec 85 en 3e et 4e position", to: prepare}
      - {label: "Non homologué, autre numéro UIC à 12 chiffres et « CH » dans la grille UIC", to: prepare}
      - {label: "Non homologué, autre cas", to: exceptional-transport}
  exceptional-transport:
    warn: "Acheminer le véhicule comme transport exceptionnel : ses conditions sont transmises par un ordre à protocoler."
    restriction: {condition: Véhicule remorqué à acheminer comme transport exceptionnel}
    cites: [cff-5.1:2, pct-5:1.4.4]
    to: notify-exceptional
  notify-exceptional:
    do: Avant le départ, annoncer ce transport exceptionnel au chef-circulation de la gare de départ.
    who: Préparateur de train
    inform: [Chef-circulation]
    cites: [pct-5:1.4.6]
    to: prepare
  prepare:
    do: Préparer le véhicule comme le prescrit son manuel de l’utilisateur.
    lifts: [ch-tow-only]
    cites: [cff-5.1:2.1.3.2]
    to: spring-brake
  spring-brake:
    ask: La conduite générale du véhicule sera-t-elle reliée à celle du véhicule de tête, et remplie ?
    cites: [cff-5.1:2.1.1, cff-5.1:2.1.2, cff-5.1:1.1, pct-5:3.5.6]
    answers:
      - {label: Conduite reliée et remplie, to: air-brake}
      - {label: "Non reliée, véhicule sans frein à accumulation à ressort, entre des véhicules freinés", to: no-pipe-speed, states: [ch-brake-isolated-middle]}
      - {label: "Non reliée, véhicule avec frein à accumulation à ressort", to: spring-brake-barred}
      - {label: "Non reliée, véhicule sans frein à accumulation à ressort, en tête ou en queue", to: end-no-pipe-speed}
  spring-brake-barred:
    outcome: "Ne pas déplacer le véhicule : avec un frein à ressort, sa conduite générale doit être accouplée et remplie."
    restriction: {stop: true, until: jusqu’à ce que la conduite générale du véhicule remorqué soit accouplée et remplie}
    cites: [cff-5.1:2.1.1]
  no-pipe-speed:
    warn: Circuler à 40 km/h au plus.
    restriction: {vmax_kmh: 40, where: avec un véhicule non relié à la conduite générale, name: ch-towing, local: false}
    doubt: Cette limite figure sous le classement des véhicules moteurs, à propos d’un dérangement. Elle est appliquée ici à tout véhicule remorqué non relié.
    cites: [cff-5.1:1.1]
    to: isolate
  air-brake:
    ask: Un de ces cas concerne-t-il le véhicule remorqué ?
    cites: [cff-5.1:2.1.2, pct-5:3.5.6]
    answers:
      - {label: "Bielles motrices démontées (hors commande individuelle des essieux), entre des véhicules freinés", to: rods-speed, states: [ch-brake-isolated-middle]}
      - {label: "Frein à paralyser selon les prescriptions de freinage (forte pente, par exemple), entre des véhicules freinés", to: isolate-at-origin, states: [ch-brake-isolated-middle]}
      - {label: Aucun de ces cas, to: position}
      - {label: "Bielles motrices démontées (hors commande individuelle des essieux), en tête ou en queue", to: end-rods-speed}
      - {label: "Frein à paralyser selon les prescriptions de freinage (forte pente, par exemple), en tête ou en queue", to: end-isolate-at-origin}
  rods-speed:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:3.1, cff-5.1:2]
    to: isolate
  isolate-at-origin:
    do: Paralyser son frein à air dès la gare initiale.
    cites: [cff-5.1:2.1.2]
    to: new-ratio
  isolate:
    do: Paralyser son frein à air.
    cites: [cff-5.1:2.1.2]
    to: new-ratio
  new-ratio:
    do: Recalculer le rapport de freinage et le rapport partiel avec les freins restants. Ne partir que s’ils suffisent.
    opens: brake-ratio
    isolates: true
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage", name: ch-towing}
    cites: [pct-5:3.5.4, pct-5:3.7.1]
    to: brake-sheet
  end-no-pipe-speed:
    warn: Circuler à 40 km/h au plus.
    restriction: {vmax_kmh: 40, where: avec un véhicule non relié à la conduite générale, name: ch-towing, local: false}
    doubt: Cette limite figure sous le classement des véhicules moteurs, à propos d’un dérangement. Elle est appliquée ici à tout véhicule remorqué non relié.
    cites: [cff-5.1:1.1]
    to: end-isolate
  end-rods-speed:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:3.1, cff-5.1:2]
    to: end-isolate
  end-isolate-at-origin:
    do: Paralyser son frein à air dès la gare initiale.
    cites: [cff-5.1:2.1.2]
    to: end-new-ratio
  end-isolate:
    do: Paralyser son frein à air.
    cites: [cff-5.1:2.1.2]
    to: end-new-ratio
  end-new-ratio:
    do: Recalculer le rapport de freinage et le rapport partiel avec les freins restants. Ne partir que s’ils suffisent.
    opens: brake-ratio
    isolates: true
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage", name: ch-towing}
    cites: [pct-5:3.5.4, pct-5:3.7.1]
    to: unbraked-place
  unbraked-place:
    ask: Où se trouve ce véhicule non freiné ?
    cites: [pct-5:3.5.6, cff-9.12:1.1.2]
    answers:
      - {label: En queue du train, to: unbraked-tail}
      - {label: En tête du train, to: unbraked-leading}
  unbraked-tail:
    do: Vérifier que ce véhicule est admis en queue du train.
    opens: ch-unbraked-tail-vehicle
    required: true
    enter_at: line
    cites: [cff-5.3:3.2, pct-5:3.5.6]
    to: brake-sheet
  unbraked-leading:
    outcome: Marche interdite avec le frein du véhicule de tête paralysé.
    restriction: {stop: true}
    states: [ch-brake-isolated-leading]
    cites: [cff-9.12:1.1.2]
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    cites: [cff-5.3:6.2.2.1]
    to: position
  position:
    card: "Remorquage : classement et formulaire"
    ask: Quel véhicule faut-il classer, et dans quel train ?
    cites: [cff-5.1:2.2.1]
    answers:
      - {label: "Tout véhicule moteur, dans un train de locomotives", to: locomotive-train}
      - {label: "Autre train : automotrice, ou tracteur de plus de 20 t", to: anywhere}
      - {label: "Autre train : autre véhicule de plus de 90 t", to: behind-lead}
      - {label: "Autre train : autre véhicule de 90 t au plus", to: preferably-behind-lead}
  locomotive-train:
    do: Classer le véhicule à n’importe quelle place, sans dépasser 30 essieux de véhicules moteurs remorqués.
    cites: [cff-5.1:2.2.1, cff-5.1:2.2.2]
    to: locomotive-train-speed
  locomotive-train-speed:
    warn: Un train de locomotives ne dépasse ni la catégorie R 115 ni 125 km/h.
    restriction: {vmax_kmh: 125, where: en train de locomotives, local: false}
    cites: [cff-5.3:5.1]
    to: same-driver
  same-driver:
    ask: Le même mécanicien prépare-t-il le train et le véhicule, conduit-il, puis remet-il les véhicules en service à l’arrivée ?
    cites: [cff-5.1:2.1.3.4]
    answers:
      - {label: Le même mécanicien fait tout, to: no-paperwork}
      - {label: Une autre personne intervient, to: form}
  no-paperwork:
    observe: Documenter la mise en remorque est alors facultatif.
    cites: [cff-5.1:2.1.3.4]
    to: multiple-unit
  anywhere:
    do: Classer le véhicule à n’importe quelle place.
    cites: [cff-5.1:2.2.1]
    to: count
  behind-lead:
    do: Classer le véhicule derrière la locomotive de tête.
    cites: [cff-5.1:2.2.1]
    to: count
  preferably-behind-lead:
    do: Classer le véhicule derrière la locomotive de tête, si possible.
    doubt: Le tableau n’a pas de ligne propre aux tracteurs de 20 t au plus. Ils sont traités ici comme tout véhicule de 90 t au plus.
    cites: [cff-5.1:2.2.1]
    to: count
  count:
    do: "Limiter les véhicules moteurs remorqués : un seul en catégorie R, 20 essieux en catégorie A ou D."
    cites: [cff-5.1:2.2.2]
    to: form
  form:
    do: "Remplir le formulaire « Transfert du véhicule moteur remorqué » : vitesse maximale en cas d’avarie et poids-frein à compter."
    details:
      - La vitesse se tire du livret [9.11], le poids-frein du livret [5.3].
    opens: ch-towing
    cites: [cff-5.1:2, cff-5.1:2.1.3.1]
    to: form-remarks
  form-remarks:
    do: Sous « Observations », noter s’il y a lieu « Semelles de frein en matière composite », et le frein inutilisable à ne pas mettre en service.
    cites: [cff-5.1:2.1.3.1]
    to: form-fix
  form-fix:
    do: Fixer le formulaire sur chacun des deux flancs du véhicule.
    cites: [cff-5.1:2.1.3.1]
    to: cab-note
  cab-note:
    do: "Laisser en évidence dans la cabine 1 une note : date, heure, véhicule prêt au remorquage, freins en ou hors service, nom, signature."
    opens: ch-cab-note
    cites: [cff-5.1:2.1.3.2]
    to: multiple-unit
  multiple-unit:
    ask: Le véhicule remorqué est-il une rame automotrice ?
    cites: [cff-5.1:2.3, cff-5.1:2.3.1]
    answers:
      - {label: Rame automotrice déclenchée, to: lock-doors}
      - {label: Rame automotrice enclenchée, to: unit-limits}
      - {label: Train-navette étranger, to: foreign-rules}
      - {label: Autre véhicule moteur, to: coupler}
  lock-doors:
    do: Verrouiller les portes d’accès.
    cites: [cff-5.1:2.3.1]
    to: try-doors
  try-doors:
    do: "Avant de partir, pousser et tirer les portes d’accès : aucune ne doit s’ouvrir."
    details:
      - Une porte pourrait sinon s’ouvrir en croisant un train dans un tunnel.
    cites: [cff-5.1:2.3.1]
    to: brake-pipe-only
  brake-pipe-only:
    warn: "Freiner en abaissant la conduite générale : la rame ne freine pas autrement. Renforcer ainsi tout serrage « Service Brake » (SB)."
    restriction: {condition: Freiner en abaissant la conduite générale, where: avec une rame automotrice déclenchée en remorque, name: ch-towing, local: false}
    cites: [cff-5.1:2.3]
    to: unit-limits
  unit-limits:
    do: Fixer la vitesse maximale d’après les véhicules, le rapport de freinage du train entier et les restrictions du livret de matériel roulant.
    opens: brake-ratio
    cites: [cff-5.1:2.3]
    to: foreign-rules
  foreign-rules:
    do: "Rame ou train-navette étranger : respecter aussi les compléments de son livret de matériel roulant et de son manuel."
    cites: [cff-5.1:2.3]
    to: coupler
  coupler:
    ask: Quel attelage est utilisé ?
    cites: [cff-5.1:2.3.2]
    answers:
      - {label: Attelage normal, to: ready}
      - {label: Attelage de secours, to: emergency-coupler}
  ready:
    outcome: Remorquer aux conditions fixées, sans dépasser la rampe maximale du livret de matériel roulant.
    cites: [cff-5.1:2, cff-5.1:10.3.2]
  emergency-coupler:
    outcome: Respecter la rampe maximale du livret de matériel roulant et, en plus, les limites de l’attelage de secours.
    opens: ch-emergency-coupler
    required: true
    cites: [cff-5.1:2.3.2, cff-5.1:10.3.2]
