id: ch-e-brake-failure-downhill
title: Panne du frein E en descente
applies: Le frein électrique devient inutilisable pendant que le train descend une pente.
roles: [driver]
topic: brakes
keywords: [frein électrique en panne, plus de frein E, récupération, forte pente, descente, pente A, pente B, freinage gradué, SOB, Re 460, plus de récupération en descente, le train prend de la vitesse dans la pente]
steps:
  slope:
    ask: Quelle pente le train descend-il ?
    doubt: "[5.3] ne donne pas la liste des fortes pentes A et B. Dans le doute, la catégorie A est retenue. Il ne traite pas non plus la perte d’une partie seulement du frein E en descente : elle compte ici comme une panne."
    states: [ch-e-brake-failed]
    cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.2, cff-5.3:4.1.4]
    answers:
      - {label: "Forte pente A, lignes SOB comprises, ou catégorie inconnue", to: a-slow}
      - {label: "Forte pente B ; rapport de freinage et poids connus, et qui paraissent suffire", to: b-graduated}
      - {label: Une pente qui n’est pas une forte pente, to: other-graduated}
      - {label: "Forte pente B ; moins de 75 %, véhicules freinés plus légers que les véhicules moteurs, ou doute", to: b-slow-at-once}
  a-slow:
    do: Ralentir immédiatement à 40 km/h.
    at_once: true
    restriction: {vmax_kmh: 40, where: "sur la forte pente, frein E en panne", local: false}
    cites: [cff-5.3:4.1.3.2]
    to: a-graduated
  a-graduated:
    do: "Freinage gradué : conduite générale entre 4,6 et 4,4 bars, sans desserrer le frein à air des véhicules moteurs."
    details:
      - Éviter de s’approcher de la limite de desserrage, à 4,8 bars.
    cites: [cff-5.3:4.1.3.2, pct-14:2.7.2]
    to: a-re460
  a-re460:
    ask: S’agit-il d’une Re 460 sur Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln ?
    cites: [cff-5.3:4.1.4.2, cff-5.3:4.1.4]
    answers:
      - {label: Re 460 sur l’une de ces lignes SOB, to: a-stop}
      - {label: Autre véhicule moteur ou autre ligne, to: a-ratio}
  a-ratio:
    ask: Quel est le rapport de freinage du train ?
    opens: brake-ratio
    cites: [cff-5.3:4.1.3.2]
    answers:
      - {label: 75 % ou plus, to: a-weight, when: {figure: ratio_percent, at_least: 75}}
      - {label: Moins de 75 %, to: a-stop, when: {figure: ratio_percent, below: 75}}
  a-weight:
    ask: Les voitures et wagons freinés pèsent-ils au moins autant que tous les véhicules moteurs, remorqués compris ?
    cites: [cff-5.3:4.1.3.2]
    answers:
      - {label: Au moins aussi lourds, to: a-go-on}
      - {label: Moins lourds, to: a-stop}
  a-go-on:
    do: Poursuivre à 40 km/h au plus, en freinage gradué.
    restriction: {condition: Freinage gradué, where: sur la forte pente, local: true}
    cites: [cff-5.3:4.1.3.2]
    to: tell-signaller-slow
  a-stop:
    do: S’arrêter à la prochaine gare. Il est interdit d’aller plus loin.
    restriction: {stop: true, stop_at: la prochaine gare}
    cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.4.2]
    to: tell-signaller
  b-graduated:
    do: "Freinage gradué : conduite générale entre 4,6 et 4,4 bars, sans desserrer le frein à air des véhicules moteurs."
    details:
      - Éviter de s’approcher de la limite de desserrage, à 4,8 bars.
    cites: [cff-5.3:4.1.5.2, pct-14:2.7.2]
    to: b-ratio
  b-ratio:
    ask: Quel est le rapport de freinage du train ?
    opens: brake-ratio
    doubt: Le ralentissement doit être immédiat si une condition manque. Une valeur que vous ne connaissez pas sur-le-champ compte donc ici comme insuffisante.
    cites: [cff-5.3:4.1.5.2, cff-5.3:4.1.5.1]
    answers:
      - {label: 75 % ou plus, to: b-weight, when: {figure: ratio_percent, at_least: 75}}
      - {label: "Moins de 75 %, ou pas connu à l’instant", to: b-slow, when: {figure: ratio_percent, below: 75}}
  b-weight:
    ask: Les voitures et wagons freinés pèsent-ils au moins autant que tous les véhicules moteurs, remorqués compris ?
    cites: [cff-5.3:4.1.5.2, cff-5.3:4.1.5.1]
    answers:
      - {label: Au moins aussi lourds, to: b-go-on}
      - {label: "Moins lourds, ou poids pas connus à l’instant", to: b-slow}
  b-go-on:
    do: Poursuivre selon le rapport de freinage disponible, en freinage gradué.
    restriction: {condition: "Freinage gradué, vitesse selon le rapport de freinage", where: sur la forte pente, local: true}
    cites: [cff-5.3:4.1.5.2]
    to: next-slope
  b-slow-at-once:
    do: Ralentir immédiatement à 40 km/h.
    at_once: true
    restriction: {vmax_kmh: 40, where: "sur la forte pente, frein E en panne", local: false}
    cites: [cff-5.3:4.1.5.2]
    to: b-slow-graduated
  b-slow-graduated:
    do: "Freinage gradué : conduite générale entre 4,6 et 4,4 bars, sans desserrer le frein à air des véhicules moteurs."
    details:
      - Éviter de s’approcher de la limite de desserrage, à 4,8 bars.
    cites: [cff-5.3:4.1.5.2, pct-14:2.7.2]
    to: b-station
  b-slow:
    do: Ralentir immédiatement à 40 km/h.
    at_once: true
    restriction: {vmax_kmh: 40, where: "sur la forte pente, frein E en panne", local: false}
    cites: [cff-5.3:4.1.5.2]
    to: b-station
  b-station:
    do: S’arrêter à la prochaine gare.
    restriction: {stop: true, stop_at: la prochaine gare, until: jusqu’au contrôle des freins depuis le sol, name: ch-e-brake-station}
    cites: [cff-5.3:4.1.5.2]
    to: b-vehicles
  b-vehicles:
    ask: Y a-t-il dans le train une Re 460 remorquée, ou un véhicule moteur à semelles en matière composite ?
    cites: [cff-5.3:4.1.5.2, cff-5.3:4.1.5.1]
    answers:
      - {label: Ni l’un ni l’autre, to: b-inspect}
      - {label: L’un des deux au moins, to: b-forbidden}
  b-inspect:
    do: Contrôler depuis le sol les freins de tous les véhicules moteurs. Examiner les semelles et les bandages.
    cites: [cff-5.3:4.1.5.2, cff-5.3:4.1.5.1]
    to: b-findings
  b-findings:
    ask: Tous les véhicules moteurs ont-ils leur frein en service, et n’y a-t-il ni semelle très usée ni bandage disloqué ou déplacé ?
    cites: [cff-5.3:4.1.5.2, cff-5.3:4.1.5.1]
    answers:
      - {label: Tout est en ordre, to: b-go-on-40}
      - {label: Un point au moins fait défaut, to: b-forbidden, matches: [ch-traction-axle-unbraked]}
  b-go-on-40:
    do: Poursuivre à 40 km/h au plus, en freinage gradué.
    restriction: {condition: Freinage gradué, where: sur la forte pente, local: true}
    lifts: [ch-e-brake-station]
    states: [ch-slope-b-at-40]
    cites: [cff-5.3:4.1.5.2]
    to: tell-signaller-slow
  b-forbidden:
    warn: Ne pas repartir de cette gare.
    restriction: {stop: true}
    lifts: [ch-e-brake-station]
    cites: [cff-5.3:4.1.5.2]
    to: tell-signaller
  other-graduated:
    do: "Freinage gradué : conduite générale entre 4,6 et 4,4 bars, sans desserrer le frein à air des véhicules moteurs."
    details:
      - Éviter de s’approcher de la limite de desserrage, à 4,8 bars.
    restriction: {condition: Freinage gradué, where: "sur les pentes, frein E en panne", local: true}
    cites: [pct-14:2.7.2]
    to: next-slope
  tell-signaller-slow:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: next-slope
  next-slope:
    warn: Avant d’aborder la prochaine forte pente, vérifier que le train y est admis sans ce frein E.
    opens: ch-steep-slope
    restriction: {condition: Pas de nouvelle forte pente sans avoir vérifié que le train y est admis sans ce frein E}
    optional_because: "Utile seulement si une forte pente suit ; la condition posée ici le rappelle."
    cites: [cff-5.3:4.1.3.1, cff-5.3:4.1.5.1, cff-5.3:4.1.2]
    to: report
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
