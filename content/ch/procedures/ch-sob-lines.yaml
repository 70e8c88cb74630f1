id: ch-sob-lines
title: "Lignes SOB : conditions de freinage"
applies: Le train doit emprunter Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln.
roles: [driver]
topic: brakes
keywords: [Südostbahn, Pfäffikon SZ, Arth-Goldau, Wädenswil, Einsiedeln, forte pente, Re 460 seule, frein Mg, frein magnétique, catégorie R]
steps:
  re460:
    ask: Le train comprend-il une Re 460 ?
    cites: [cff-5.3:4.1.4.2, cff-5.3:4.1.4]
    answers:
      - {label: Aucune Re 460, to: towed}
      - {label: Une ou plusieurs Re 460 circulant seules, to: re460-alone}
      - {label: "Re 460 avec d’autres véhicules, en descente", to: re460-ratio}
      - {label: "Re 460 avec d’autres véhicules, en montée seulement", to: towed}
  re460-alone:
    outcome: Des Re 460 ne peuvent pas circuler seules sur ces lignes.
    restriction: {stop: true, where: "sur les lignes SOB, dans cette composition", local: true}
    doubt: "[5.3] pose cette interdiction à propos de la descente. Par prudence, elle vaut ici dans les deux sens."
    cites: [cff-5.3:4.1.4.2]
  re460-ratio:
    ask: Quel est le rapport de freinage du train ?
    opens: brake-ratio
    doubt: Pour la Re 460, [5.3] exige « les deux conditions » de sécurité sans les nommer. Celles de la panne du frein E (rapport de freinage et poids) sont exigées ici, en plus des deux points qui suivent dans le texte.
    cites: [cff-5.3:4.1.4.2, cff-5.3:4.1.3.2]
    answers:
      - {label: 75 % ou plus, to: re460-weight, when: {figure: ratio_percent, at_least: 75}}
      - {label: Moins de 75 %, to: re460-forbidden, when: {figure: ratio_percent, below: 75}}
  re460-weight:
    ask: Les voitures et wagons freinés pèsent-ils au moins autant que tous les véhicules moteurs, remorqués compris ?
    cites: [cff-5.3:4.1.4.2, cff-5.3:4.1.3.2]
    answers:
      - {label: Au moins aussi lourds, to: re460-failure}
      - {label: Moins lourds, to: re460-forbidden}
  re460-forbidden:
    outcome: Ne pas descendre la forte pente dans cette composition.
    restriction: {stop: true, where: "sur les lignes SOB, dans cette composition", local: true}
    cites: [cff-5.3:4.1.4.2, cff-5.3:4.1.3.2]
  re460-failure:
    warn: Si le frein E tombe en panne, le train ne pourra pas dépasser la prochaine gare.
    opens: ch-e-brake-failure-downhill
    optional_because: "Ne sert que si le frein E tombe en panne plus tard."
    cites: [cff-5.3:4.1.4.2]
    to: towed
  towed:
    ask: Y a-t-il des véhicules moteurs remorqués ?
    cites: [cff-5.3:4.1.4.1]
    answers:
      - {label: Aucun véhicule moteur remorqué, to: unbraked}
      - {label: "Remorqués en montée seulement, ou dans une rame automotrice ou un train de locomotives", to: keep-brake}
      - {label: "Remorqués en descente, comme voiture de commande en commande multiple", to: keep-brake}
      - {label: "Remorqués en descente, autre cas", to: isolate}
  keep-brake:
    do: Laisser en service le frein de ces véhicules remorqués.
    cites: [cff-5.3:4.1.4.1]
    to: unbraked
  isolate:
    do: Paralyser le frein de ces véhicules pour la descente. Si le parcours monte d’abord, faire préciser avant le départ où le paralyser.
    doubt: "[5.1] veut que ces freins soient paralysés dès la gare initiale, et [5.3] qu’ils restent en service en montée."
    cites: [cff-5.3:4.1.4.1, cff-5.1:2.1.2]
    to: new-ratio
  new-ratio:
    do: Recalculer le rapport de freinage avec les freins restants. Avec une Re 460, ne descendre que s’il atteint encore 75 %.
    opens: brake-ratio
    isolates: true
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage", name: ch-towing}
    cites: [pct-5:3.7.1, cff-5.3:4.1.4.2, cff-5.3:4.1.3.2]
    to: brake-sheet
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    cites: [cff-5.3:6.2.2.1]
    to: unbraked
  unbraked:
    ask: Le train comprend-il un véhicule non freiné, véhicules moteurs au frein paralysé compris ?
    cites: [cff-5.3:3.1, cff-5.3:3.2.3, cff-9.12:1.1.2]
    answers:
      - {label: Tous les véhicules sont freinés, to: brake-type}
      - {label: "En queue, et le train monte une forte pente", to: tail-forbidden, matches: [ch-brake-isolated-rear]}
      - {label: "En queue, sans montée de forte pente", to: tail-rules, matches: [ch-brake-isolated-rear]}
      - {label: Entre des véhicules freinés, to: partial-ratio, matches: [ch-brake-isolated-middle]}
      - {label: En tête du train, to: unbraked-leading, matches: [ch-brake-isolated-leading]}
  unbraked-leading:
    outcome: Marche interdite avec le frein du véhicule de tête paralysé.
    restriction: {stop: true}
    states: [ch-brake-isolated-leading]
    cites: [cff-9.12:1.1.2]
  tail-forbidden:
    outcome: Ne pas monter la forte pente avec ce véhicule non freiné en queue.
    restriction: {stop: true, where: "sur les lignes SOB, dans cette composition", local: true}
    cites: [cff-5.3:3.2.3]
  tail-rules:
    do: Vérifier que ce véhicule est admis en queue du train.
    opens: ch-unbraked-tail-vehicle
    required: true
    cites: [cff-5.3:3.2, pct-5:3.5.6]
    to: partial-ratio
  partial-ratio:
    ask: Le plus petit rapport de freinage partiel atteint-il la valeur du tableau de freinage II (I-30111) pour la déclivité, à 10 km/h ?
    opens: brake-ratio
    prefill: {sob: "yes"}
    cites: [cff-5.3:3.1]
    answers:
      - {label: Valeur atteinte, to: brake-type}
      - {label: "Valeur pas atteinte, ou pas connue", to: partial-forbidden}
  partial-forbidden:
    outcome: Ne pas circuler tant que ce rapport de freinage partiel n’est pas atteint.
    restriction: {stop: true, where: "sur les lignes SOB, dans cette composition", local: true}
    cites: [cff-5.3:3.1]
  brake-type:
    ask: Des véhicules ont-ils des freins à disques, en matière synthétique ou en matière composite (semelles LL) ?
    cites: [cff-5.3:4.1.4.3]
    answers:
      - {label: Au moins un véhicule, to: magnetic}
      - {label: Aucun véhicule, to: category-a-rules}
  magnetic:
    ask: Leurs freins Mg sont-ils activés, avec au moins un bogie à frein Mg actif pour 2 à 12 essieux ?
    cites: [cff-5.3:4.1.4.3]
    answers:
      - {label: Condition remplie, to: category-a-rules}
      - {label: Condition pas remplie, to: train-category-a}
  train-category-a:
    warn: "La catégorie R est exclue : circuler selon la catégorie de train A."
    restriction: {condition: Catégorie de train A seulement, where: sur Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln, local: true}
    cites: [cff-5.3:4.1.4.3]
    to: category-a-rules
  category-a-rules:
    outcome: Respecter en plus les règles des fortes pentes de catégorie A.
    opens: ch-steep-slope
    required: true
    enter_at: e-brake
    cites: [cff-5.3:4.1.4]
