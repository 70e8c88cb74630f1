id: ch-steep-slope-no-e-brake
title: "Forte pente : train sans aucun frein E"
applies: "Suite de l’admission sur une forte pente, quand aucun véhicule moteur du train n’a de frein E en service."
roles: [driver]
topic: brakes
steps:
  category:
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
