id: ch-door-lamp
title: Lampe rouge des portes allumée
applies: La lampe témoin rouge des portes scintille ou reste allumée, ou le contrôle des portes est défectueux.
roles: [driver]
topic: doors
keywords: [lampe rouge portes reste allumée, témoin des portes, voyant porte, clignote, scintille, contrôle des portes, blocage de la traction ponté, boucle de portes, lampe des portes qui scintille au croisement]
steps:
  lamp:
    ask: Que constatez-vous ?
    cites: [cff-9.11:6.4.1, cff-9.11:6.4.2, cff-9.11:6.4]
    answers:
      - {label: Une porte est ouverte pendant la marche, to: stop-train}
      - {label: "Allumage bref, en tunnel ou au croisement d’un train", to: go-on}
      - {label: "Allumage bref, dans une autre situation", to: slow-down}
      - {label: "Allumage continu, ou contrôle des portes défectueux", to: hold}
  go-on:
    outcome: Poursuivre la marche. Si une porte s’avère ouverte, arrêter immédiatement et la refermer.
    cites: [cff-9.11:6.4.1]
  slow-down:
    do: Ralentir jusqu’à ce que la lampe cesse de scintiller.
    cites: [cff-9.11:6.4.1]
    to: door-open
  door-open:
    ask: Qu’en est-il ensuite ?
    cites: [cff-9.11:6.4.1, cff-9.11:6.4.2]
    answers:
      - {label: "Lampe éteinte, aucune porte ouverte", to: reduced}
      - {label: Une porte s’avère ouverte, to: stop-train}
      - {label: La lampe reste allumée, to: hold}
  reduced:
    outcome: Poursuivre à une vitesse où la lampe ne scintille pas, et annoncer le dérangement au Helpdesk Matériel roulant.
    doubt: "[9.11] ne dit pas si l’on peut réaccélérer une fois la lampe éteinte. La vitesse réduite est maintenue ici."
    restriction: {condition: "Vitesse réduite, de sorte que la lampe rouge des portes ne scintille pas"}
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:6.4.1, cff-9.11:2.1]
  stop-train:
    do: Arrêter le train immédiatement.
    cites: [cff-9.11:6.4.1]
    to: close
  close:
    do: Refermer la porte.
    cites: [cff-9.11:6.4.1, pct-9:11.3.1]
    to: tell-signaller-after
  tell-signaller-after:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: after
  after:
    ask: Quel est l’état de la porte et de la lampe rouge ?
    cites: [cff-9.11:6.1, cff-9.11:6.4.2]
    answers:
      - {label: "Porte fermée et en ordre, lampe éteinte, contrôle des portes en état", to: lamp-off}
      - {label: Porte avariée, to: isolate}
      - {label: "Porte fermée, mais lampe toujours allumée ou contrôle des portes défectueux", to: hold}
  lamp-off:
    observe: Éteinte, la lampe rouge des portes n’interdit pas de poursuivre.
    lifts: [door-lamp-lit, door-not-isolated]
    cites: [cff-9.11:6.4.2]
    to: closed
  closed:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant et poursuivre.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1, cff-9.11:6.4.1]
  isolate:
    do: Isoler la porte avariée.
    opens: ch-door-isolation
    required: true
    restriction: {stop: true, until: jusqu’à l’isolation de la porte, name: door-not-isolated}
    cites: [cff-9.11:6.1, cff-9.11:6.4.2, pct-9:11.1]
    to: after-isolation
  after-isolation:
    ask: Que fait maintenant la lampe rouge des portes ?
    cites: [cff-9.11:6.4.2]
    answers:
      - {label: "Lampe éteinte, contrôle des portes en état", to: lamp-off}
      - {label: "Allumage continu, ou contrôle des portes défectueux", to: hold}
  hold:
    warn: Le train ne peut pas continuer ainsi avec des voyageurs à bord, ni à vide si la lampe rouge reste allumée.
    restriction: {stop: true, where: avec des voyageurs à bord ou la lampe rouge allumée, local: false, name: door-lamp-lit}
    lifts: [door-not-isolated]
    cites: [cff-9.11:6.4.2, cff-6.3:1.3]
    to: check
  check:
    do: Contrôler sur place, des deux côtés, toutes les portes et tous les marchepieds escamotables.
    cites: [cff-9.11:6.4.2]
    to: result
  result:
    ask: Que montre ce contrôle ?
    cites: [cff-9.11:6.4.2]
    answers:
      - {label: "Portes toutes fermées, marchepieds tous rentrés", to: each-departure}
      - {label: Une porte est ouverte, to: close}
      - {label: Un marchepied est déployé, to: step}
      - {label: Contrôle impossible ou incomplet, to: tell-signaller-stopped}
  step:
    do: Ne pas rouler avec un marchepied déployé. Continuer avec la procédure du marchepied.
    opens: ch-door-step-fault
    required: true
    cites: [cff-9.11:6.3]
    to: after-isolation
  each-departure:
    ask: Avant chaque départ, peut-on contrôler sur place les portes et marchepieds ouverts pendant l’arrêt ?
    cites: [cff-9.11:6.4.2]
    answers:
      - {label: Contrôle assuré à chaque départ, to: repeat-check}
      - {label: Contrôle pas assuré, to: tell-signaller-stopped}
  repeat-check:
    do: Avant chaque départ, contrôler sur place les portes et marchepieds ouverts pendant l’arrêt.
    restriction: {condition: Contrôler sur place les portes et marchepieds ouverts pendant l’arrêt, where: avant chaque départ, local: true}
    states: [ch-door-control-failed]
    lifts: [door-lamp-lit]
    cites: [cff-9.11:6.4.2]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: until-end-of-day
  until-end-of-day:
    outcome: Rouler, lampe allumée et/ou blocage de la traction ponté, au plus jusqu’à la fin de la prestation journalière (24 heures).
    details:
      - Passé ce délai, le trajet direct vers le site de maintenance reste permis, avec les mêmes restrictions.
    doubt: "[9.11] ne redit pas ici que les voyageurs peuvent rester à bord. Ce passage est lu comme l’exception à l’interdiction qui le précède, et seulement si les deux contrôles sont faits."
    restriction: {condition: "Circulation limitée dans le temps : lampe rouge des portes allumée ou blocage de la traction ponté", until: jusqu’à la fin de la prestation journalière, within_hours: 24}
    cites: [cff-9.11:6.4.2, cff-9.11:1.1]
  tell-signaller-stopped:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-stopped
  report-stopped:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: forbidden
  forbidden:
    outcome: Ne pas poursuivre avec des voyageurs à bord, ni à vide si la lampe rouge reste allumée.
    restriction: {stop: true, where: avec des voyageurs à bord ou la lampe rouge allumée, local: false, name: door-lamp-lit}
    states: [ch-door-control-failed]
    cites: [cff-9.11:6.4.2, cff-6.3:1.3]
