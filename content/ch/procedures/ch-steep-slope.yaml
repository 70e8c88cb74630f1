id: ch-steep-slope
title: "Forte pente A ou B : le train passe-t-il ?"
applies: Le parcours comprend une forte pente, et il faut savoir à quelles conditions le train y est admis, avec ou sans frein E.
roles: [driver]
topic: brakes
keywords: [forte pente, déclivité, descente, catégorie A, catégorie B, sans frein E, frein électrique, locomotive remorquée, freinage gradué, semelles composite]
steps:
  sob:
    warn: Sur Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln, les conditions des lignes SOB s’ajoutent à celles de la catégorie A.
    opens: ch-sob-lines
    optional_because: "Ne vaut que pour les lignes SOB, dont la procédure mène elle-même ici."
    cites: [cff-5.3:4.1.4]
    to: e-brake
  e-brake:
    ask: Quels véhicules moteurs du train ont un frein E qui fonctionne ?
    details:
      - Un frein hydrodynamique ou à courants de Foucault compte comme un frein E.
    cites: [cff-5.3:4.1.1, cff-5.3:4.1.2, cff-5.3:4.1.3.1, cff-5.3:4.1.5.1]
    answers:
      - {label: "Tous, et aucun n’est remorqué", to: effectiveness}
      - {label: Au moins un ; d’autres sont sans frein E ou remorqués, to: braking-unit, matches: [ch-towed, ch-e-brake-failed]}
      - {label: Aucun, to: category, matches: [ch-e-brake-failed]}
  braking-unit:
    ask: Quel véhicule moteur en service fournit le frein E ?
    opens: steep-slope
    doubt: "La ligne de la Re 460 avec la moitié de son frein E ne se lit pas avec certitude : la limite la plus basse, 90 t, est retenue. [5.3] ne dit pas si les limites de plusieurs véhicules s’additionnent : un seul est compté."
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: "Re 420, Re 450, ou Re 460 avec tout son frein E", to: train-heavy-unit}
      - {label: "RBDe 560 DO ; SOB : BDe 576, RBDe 561 ou 566", to: train-railcar}
      - {label: Re 460 avec la moitié de son frein E, to: limit-90}
      - {label: Am 843, to: limit-90}
      - {label: Un autre véhicule, to: unlisted}
  train-heavy-unit:
    ask: De quel train s’agit-il ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: Train de locomotives, to: limit-420}
      - {label: Autre train, to: limit-210}
  train-railcar:
    ask: De quel train s’agit-il ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: Train de locomotives, to: limit-210}
      - {label: Autre train, to: limit-120}
  limit-420:
    ask: Combien pèsent ensemble les véhicules moteurs remorqués ou en service sans frein E ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: 420 t au plus, to: towed}
      - {label: Plus de 420 t, to: too-heavy}
  limit-210:
    ask: Combien pèsent ensemble les véhicules moteurs remorqués ou en service sans frein E ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: 210 t au plus, to: towed}
      - {label: Plus de 210 t, to: too-heavy}
  limit-120:
    ask: Combien pèsent ensemble les véhicules moteurs remorqués ou en service sans frein E ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: 120 t au plus, to: towed}
      - {label: Plus de 120 t, to: too-heavy}
  limit-90:
    ask: Combien pèsent ensemble les véhicules moteurs remorqués ou en service sans frein E ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: 90 t au plus, to: towed}
      - {label: Plus de 90 t, to: too-heavy}
  too-heavy:
    outcome: Ne pas emprunter la forte pente dans cette composition.
    restriction: {stop: true, where: "sur la forte pente, dans cette composition", local: true}
    cites: [cff-5.3:4.1.2]
  unlisted:
    refer: "[5.3] ne donne pas de limite pour ce véhicule. Consulter son livret de matériel roulant avant d’emprunter la forte pente."
    restriction: {stop: true, where: sur la forte pente, until: jusqu’à ce que la limite de poids soit connue et respectée, local: true}
    doubt: Faute de limite connue, la forte pente est tenue ici pour interdite.
    cites: [cff-5.3:4.1.2]
  towed:
    ask: Y a-t-il des véhicules moteurs remorqués ?
    cites: [cff-5.3:4.1.2]
    answers:
      - {label: Aucun véhicule moteur remorqué, to: effectiveness}
      - {label: "Remorqués sur une pente A, dans un train de locomotives", to: keep-brake}
      - {label: "Remorqués sur une pente A, comme voiture de commande en unité multiple", to: keep-brake}
      - {label: "Remorqués sur une ligne SOB, autre cas", to: sob-brake}
      - {label: "Remorqués sur une autre pente A, autre cas", to: isolate}
      - {label: Remorqués sur une pente B, to: towed-b}
      - {label: Remorqués sur une pente de catégorie inconnue, to: towed-unknown}
  keep-brake:
    do: Laisser en service le frein de ces véhicules remorqués. Vérifier ce point sur le tableau original de [5.3].
    doubt: "Dans la copie de [5.3], les cases sur le frein des véhicules remorqués sont fusionnées : leur lecture n’est pas certaine."
    cites: [cff-5.3:4.1.2]
    to: effectiveness
  sob-brake:
    do: Paralyser le frein de ces véhicules pour la descente seulement, et jamais dans une rame automotrice.
    opens: ch-sob-lines
    optional_because: "La règle figure dans cette étape, et la procédure des lignes SOB mène elle-même ici."
    cites: [cff-5.3:4.1.4.1]
    to: sob-isolated
  sob-isolated:
    warn: "Un frein paralysé exige un nouveau calcul, rapport partiel compris, et un bulletin de freinage. En tête ou en queue : voir les conditions des lignes SOB."
    cites: [cff-5.3:3.1, cff-5.3:6.2.2.1, pct-5:3.5.1]
    to: effectiveness
  isolate:
    do: Paralyser le frein de ces véhicules remorqués, dès la gare initiale. Vérifier ce point sur le tableau original de [5.3].
    doubt: "Dans la copie de [5.3], les cases sur le frein des véhicules remorqués sont fusionnées : leur lecture n’est pas certaine."
    cites: [cff-5.3:4.1.2, cff-5.1:2.1.2]
    to: new-ratio
  new-ratio:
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
      - {label: Entre des véhicules freinés, to: brake-sheet, states: [ch-brake-isolated-middle]}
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
    to: effectiveness
  towed-b:
    refer: Le poids est admis. Pour savoir s’il faut paralyser le frein des véhicules remorqués, lire le tableau original de [5.3], chiffre 4.1.2. Avant la pente, faire un essai d’efficacité des freins à air.
    doubt: "Dans la copie de [5.3], les cases sur le frein des véhicules remorqués sont fusionnées : leur lecture n’est pas certaine."
    cites: [cff-5.3:4.1.2, pct-14:2.3.7]
  towed-unknown:
    refer: "Faire préciser la catégorie de la pente avant le départ : elle décide s’il faut paralyser le frein des véhicules remorqués, dès la gare initiale."
    doubt: "[5.3] ne donne pas la liste des fortes pentes A et B. Il ne nomme que les deux lignes SOB."
    cites: [cff-5.3:4.1.2, cff-5.1:2.1.2]
  effectiveness:
    do: Avant la forte pente, faire un essai d’efficacité des freins à air.
    cites: [pct-14:2.3.7]
    to: go-on
  go-on:
    outcome: Circuler sur la forte pente selon le rapport de freinage.
    cites: [cff-5.3:4.1.1, cff-5.3:4.1.2]
  category:
    card: "Forte pente : train sans aucun frein E"
    ask: De quelle catégorie est la forte pente ?
    doubt: "[5.3] ne donne pas la liste des fortes pentes A et B. Dans le doute, la catégorie A est retenue. Il ne distingue pas ici montée et descente."
    cites: [cff-5.3:4.1.3.1, cff-5.3:4.1.5.1]
    answers:
      - {label: "Catégorie A, ou inconnue", to: a-forbidden}
      - {label: Catégorie B, to: b-ratio}
  a-forbidden:
    refer: Il est interdit de circuler sur cette pente sans frein E, sauf exception prévue par le livret de matériel roulant.
    restriction: {stop: true, where: "sur les fortes pentes A sans frein E, sauf exception du livret de matériel roulant", local: true}
    cites: [cff-5.3:4.1.3.1]
  b-ratio:
    ask: Quel est le rapport de freinage du train ?
    opens: brake-ratio
    cites: [cff-5.3:4.1.5.1]
    answers:
      - {label: 75 % ou plus, to: b-weight, when: {figure: ratio_percent, at_least: 75}}
      - {label: Moins de 75 %, to: b-slow, when: {figure: ratio_percent, below: 75}}
  b-weight:
    ask: Les voitures et wagons freinés pèsent-ils au moins autant que tous les véhicules moteurs, remorqués compris ?
    cites: [cff-5.3:4.1.5.1]
    answers:
      - {label: Au moins aussi lourds, to: b-go-on}
      - {label: Moins lourds, to: b-slow}
  b-go-on:
    warn: Le train est admis selon le rapport de freinage disponible, en freinage gradué.
    restriction: {condition: "Freinage gradué, vitesse selon le rapport de freinage", where: sur la forte pente, local: true}
    cites: [cff-5.3:4.1.5.1]
    to: b-effectiveness
  b-slow:
    warn: "Au mieux, le train est admis à 40 km/h, en freinage gradué, si les points suivants sont en ordre."
    restriction: {vmax_kmh: 40, condition: Freinage gradué, where: "sur la forte pente B, sans frein E", local: true}
    cites: [cff-5.3:4.1.5.1]
    to: b-vehicles
  b-vehicles:
    ask: Y a-t-il dans le train une Re 460 remorquée, ou un véhicule moteur à semelles en matière composite ?
    cites: [cff-5.3:4.1.5.1]
    answers:
      - {label: Ni l’un ni l’autre, to: b-inspect}
      - {label: L’un des deux au moins, to: b-forbidden}
  b-inspect:
    do: Contrôler depuis le sol les freins de tous les véhicules moteurs. Examiner les semelles et les bandages.
    cites: [cff-5.3:4.1.5.1]
    to: b-findings
  b-findings:
    ask: Tous les véhicules moteurs ont-ils leur frein en service, et n’y a-t-il ni semelle très usée ni bandage disloqué ou déplacé ?
    cites: [cff-5.3:4.1.5.1]
    answers:
      - {label: Tout est en ordre, to: b-go-on-40}
      - {label: Un point au moins fait défaut, to: b-forbidden, matches: [ch-traction-axle-unbraked]}
  b-go-on-40:
    warn: Le train est admis à 40 km/h au plus, en freinage gradué.
    states: [ch-slope-b-at-40]
    cites: [cff-5.3:4.1.5.1]
    to: b-effectiveness
  b-forbidden:
    outcome: Ne pas emprunter la forte pente dans cette composition.
    restriction: {stop: true, where: "sur la forte pente, dans cette composition", local: true}
    cites: [cff-5.3:4.1.5.1]
  b-effectiveness:
    do: Avant la forte pente, faire un essai d’efficacité des freins à air.
    cites: [pct-14:2.3.7]
    to: b-graduated
  b-graduated:
    outcome: "Freinage gradué : conduite générale entre 4,6 et 4,4 bars, sans desserrer le frein à air des véhicules moteurs."
    details:
      - Éviter de s’approcher de la limite de desserrage, à 4,8 bars.
    cites: [cff-5.3:4.1.5.1, pct-14:2.7.2]
