id: ch-towing-placement
title: "Remorquage : classement et formulaire"
applies: "Suite de la préparation d’un remorquage, une fois le véhicule préparé et son frein réglé."
roles: [driver]
topic: formation
steps:
  position:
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
