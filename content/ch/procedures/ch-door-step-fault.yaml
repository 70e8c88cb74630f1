id: ch-door-step-fault
title: Marchepied qui ne rentre pas
applies: Un marchepied escamotable ou rabattable n’atteint pas sa position finale.
roles: [driver]
topic: doors
keywords: [marchepied sorti, marchepied bloqué, marche coulissante, comble-lacune, escamotable, rabattable, déployé, marchepied reste sorti, marchepied coincé dehors, marchepied qui dépasse]
steps:
  retract:
    do: Amener le marchepied en position finale.
    cites: [cff-9.11:6.3]
    to: result
  result:
    ask: Où en est le marchepied ?
    cites: [cff-9.11:6.3]
    answers:
      - {label: Entièrement rentré ou rabattu, to: isolate}
      - {label: Toujours déployé, to: forbidden}
  isolate:
    do: Isoler le marchepied.
    lifts: [step-deployed]
    cites: [cff-9.11:6.3]
    to: door
  door:
    outcome: Isoler aussi toute la porte, en règle générale ; les exceptions figurent au livret de matériel roulant.
    opens: ch-door-isolation
    required: true
    cites: [cff-9.11:6.3]
  forbidden:
    do: Ne pas poursuivre la marche, sauf exception prévue au livret de matériel roulant.
    restriction: {stop: true, where: avec un marchepied déployé, local: false, name: step-deployed}
    cites: [cff-9.11:6.3]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: withdraw
  withdraw:
    outcome: Retirer le véhicule au pas d’homme, sous contrôle sur place.
    restriction: {condition: "Retrait du véhicule seulement au pas d’homme, sous contrôle sur place", name: step-deployed}
    cites: [cff-9.11:6.3]
