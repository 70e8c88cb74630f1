id: fr-level-crossing-failure
title: Passage à niveau en dérangement
applies: Une panne touche la sécurité d’un passage à niveau, ou le DMI l’annonce non protégé.
roles: [driver, signaller]
topic: infrastructure
keywords: [PN en panne, barrières ouvertes, barrières restent levées, PN non protégé, Level crossing not protected, IE 8]
desk: fault
steps:
  no-passing:
    warn: Aucun train ne doit franchir ce passage à niveau sans y être autorisé, tant que sa sécurité n’est pas rétablie.
    restriction:
      stop: true
      stop_at: le passage à niveau
      until: jusqu’à l’autorisation de le franchir
      name: fr-level-crossing
      each_train: true
      ended_by: [ie-8]
    cites: [ope-b2:7, ope-a:6.44]
    to: report
  report:
    do: Si l’agent-circulation ne connaît pas encore la panne, l’aviser au plus tôt.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:17]
    to: may-pass
  may-pass:
    ask: La nature de la panne permet-elle de faire passer les trains ?
    who: Agent-circulation
    each_movement: confirm
    cites: [ope-b2:7]
    answers:
      - {label: Les trains peuvent passer, to: authorise}
      - {label: Le train doit attendre, to: wait}
  wait:
    outcome: Retenir les trains avant le passage à niveau.
    cites: [ope-b2:7]
  authorise:
    do: Autoriser chaque train, un par un, à le franchir par une IE 8.
    who: Agent-circulation
    inform: [Conducteur]
    opens: ie-8
    lifts: [fr-level-crossing]
    each_movement: order
    cites: [ope-b2:7, ope-c:C2]
    to: pass
  pass:
    do: Le franchir comme prescrit. Siffler à l’approche si c’est nécessaire ou ordonné.
    who: Conducteur
    cites: [ope-b2:7]
    to: leave
  leave:
    outcome: Si le passage est obstrué, tout faire pour s’arrêter. S’il est libre, accélérer dès que la tête du train l’a dégagé.
    who: Conducteur
    cites: [ope-b2:7]
