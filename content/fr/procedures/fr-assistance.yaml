id: fr-assistance
title: Demande de secours
applies: Un train en panne ne peut pas repartir seul et un train de secours doit venir le chercher.
roles: [driver, signaller]
topic: running
keywords: [secours, train en détresse, train en panne, remorquage, engin de secours, canton occupé, train ne peut plus repartir, locomotive de secours, planté en ligne]
steps:
  report:
    do: Aviser aussitôt l’agent-circulation de la panne et de ses circonstances.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:10]
    to: agree
  agree:
    do: Convenir au moins du type de train de secours, du côté par lequel il doit venir si cela compte, et du lieu du train en panne.
    cites: [ope-b2:10]
    to: do-not-move
  do-not-move:
    warn: Une fois le secours demandé, ne plus déplacer le train, même si la panne disparaît.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’arrivée du secours ou à un autre accord avec l’agent-circulation
      name: fr-await-assistance
    cites: [ope-b2:10]
    to: state
  state:
    ask: Où en est le secours ?
    cites: [ope-b2:10]
    answers:
      - {label: Il est attendu, to: wait}
      - {label: Il est prêt à entrer dans la section occupée, to: confirm}
      - {label: Il est arrivé, to: couple}
      - {label: "Une autre solution a été convenue, et l’agent-circulation permet de repartir", to: arranged}
      - {label: "Autre accord, sans permission de repartir", to: arranged-standing}
  wait:
    outcome: Rester à l’arrêt jusqu’à l’arrivée du secours ou à un autre accord avec l’agent-circulation.
    who: Conducteur
    cites: [ope-b2:10]
  arranged:
    observe: Le nouvel accord avec l’agent-circulation met fin à l’attente du secours.
    lifts: [fr-await-assistance, fr-await-permission]
    cites: [ope-b2:10, ope-b2:15]
    to: other-arrangement
  other-arrangement:
    outcome: Appliquer ce qui a été convenu avec l’agent-circulation.
    who: Conducteur
    cites: [ope-b2:10]
  arranged-standing:
    outcome: Rester à l’arrêt et appliquer ce qui a été convenu avec l’agent-circulation.
    who: Conducteur
    cites: [ope-b2:10, ope-b2:15]
  confirm:
    do: Avant de laisser entrer le secours, obtenir la confirmation que le train en panne ne bougera pas.
    who: Agent-circulation
    cites: [ope-b2:10]
    to: brief
  brief:
    do: Indiquer au conducteur du secours où se trouve le train en panne et où le conduire.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [ope-b2:10]
    to: couple
  couple:
    do: À l’arrivée du secours, s’assurer que les deux trains sont attelés.
    who: Conducteur
    cites: [ope-b2:10]
    to: brakes
  brakes:
    do: S’assurer que le freinage est vérifié, le frein automatique raccordé s’il est compatible, et l’essai de frein fait.
    who: Conducteur
    cites: [ope-b2:10]
    to: ready
  ready:
    do: Annoncer à l’agent-circulation que l’ensemble est prêt, avec ses restrictions, et recevoir ses instructions.
    who: Conducteur
    inform: [Agent-circulation]
    lifts: [fr-await-assistance, fr-await-permission]
    cites: [ope-b2:10]
    to: leave
  leave:
    outcome: Suivre les instructions de l’agent-circulation.
    who: Conducteur
    cites: [ope-b2:10]
