id: ch-wheel-slide-protection-failure
title: Anti-enrayeur en panne
applies: L’anti-enrayeur d’une voiture est avarié. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret.
roles: [driver]
topic: brakes
keywords: [antienrayeur, anti-enrayage, ABS, roues bloquées, méplat, RIC, régime de frein, roues d’une voiture qui se bloquent au freinage]
steps:
  gentle:
    warn: Par mauvaise adhérence, éviter autant que possible de freiner fort.
    restriction: {condition: "Anti-enrayeur hors service : éviter les forts freinages", where: par mauvaise adhérence, local: true}
    cites: [cff-9.11:4.9]
    to: selector
  selector:
    ask: Le commutateur de régime de frein du véhicule a-t-il une position RIC / V ?
    cites: [cff-9.11:4.9]
    answers:
      - {label: Position RIC / V présente, to: switch}
      - {label: Pas de position RIC / V, to: isolate}
  switch:
    do: À la prochaine gare d’arrêt, mettre ce commutateur sur RIC / V.
    due: à la prochaine gare d’arrêt
    cites: [cff-9.11:4.9]
    to: ratio
  ratio:
    do: Recalculer le rapport de freinage avec ce véhicule en régime RIC / V.
    opens: brake-ratio
    due: à la prochaine gare d’arrêt
    restriction: {condition: "Régime de frein modifié : vitesse selon le nouveau rapport de freinage"}
    cites: [cff-5.3:6.2.2.1, pct-5:3.7.1]
    to: brake-sheet
  isolate:
    outcome: À la prochaine gare d’arrêt, paralyser le frein du véhicule.
    due: à la prochaine gare d’arrêt
    opens: ch-brake-isolated
    required: true
    enter_at: tell-signaller
    cites: [cff-9.11:4.9]
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    due: à la prochaine gare d’arrêt
    cites: [cff-5.3:6.2.2.1]
    to: report
  report:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
