id: ch-signal-fault
title: Signal en dérangement
applies: Un signal ne présente pas l’image voulue, ne s’éteint pas ou ne s’allume pas.
roles: [signaller]
topic: infrastructure
keywords: [signal reste vert, signal reste à voie libre, signal de barrage, signal nain, annonciateur de voie libre, arrêt facultatif, section de protection, signal de pantographes, changement de tension, lampe grillée]
desk: fault
steps:
  which:
    ask: Quel signal est en cause ?
    cites: [pct-9:3]
    answers:
      - {label: "Signal principal, auxiliaire ou pour PN en dérangement", to: main}
      - {label: Signal de barrage qui ne s’éteint pas, to: barrage}
      - {label: Signal nain ou annonciateur de voie libre, to: known-fault}
      - {label: Signal pour arrêt facultatif, to: request-stop}
      - {label: Signal lumineux de traction électrique qui ne s’allume pas, to: traction}
  main:
    ask: Que fait ce signal ?
    cites: [pct-9:3.2, pct-9:3.3, pct-9:2.1.1]
    answers:
      - {label: Il reste à voie libre ou allumé après le train, to: restore}
      - {label: Il est retombé à l’arrêt trop tôt, to: dropped}
      - {label: Il ne se met pas à voie libre, to: core}
  restore:
    outcome: Ramener le signal en position de base, à la main.
    cites: [pct-9:3.2]
  dropped:
    outcome: "Le mécanicien s’arrête et appelle : la suite dépend de l’endroit de l’arrêt."
    opens: ch-signal-dropped
    required: true
    enter_at: where
    cites: [pct-9:3.3]
  core:
    outcome: Appliquer le processus principal en cas de dérangement.
    opens: ch-interlocking-fault
    required: true
    cites: [pct-9:2.1.1]
  barrage:
    outcome: Aviser contre quittance le mécanicien ou le chef de manœuvre du franchissement de ce signal à l’arrêt.
    inform: [Mécanicien ou chef de manœuvre]
    each_movement: after
    cites: [pct-9:3.4]
  known-fault:
    outcome: Si le signal en dérangement est identifié, en aviser contre quittance le mécanicien ou, pour un signal nain, le mécanicien ou le chef de manœuvre.
    inform: [Mécanicien ou chef de manœuvre]
    each_movement: after
    cites: [pct-9:3.5, pct-9:3.6]
  request-stop:
    outcome: Prescrire l’arrêt, contre quittance, à chaque train concerné tant que dure le dérangement.
    inform: [Mécanicien]
    restriction:
      condition: Arrêt à prescrire contre quittance à chaque train concerné
      where: à l’arrêt facultatif dont le signal est en dérangement
      until: jusqu’à la levée du dérangement
      local: true
    each_movement: after
    cites: [pct-9:3.7]
  traction:
    ask: De quel signal s’agit-il ?
    cites: [pct-9:3.8]
    answers:
      - {label: "Section de protection déclenchée, signal avancé compris", to: advise-traction}
      - {label: "Manœuvre des pantographes, zone commutable ou changement de tension", to: advise-traction}
      - {label: Section de protection non déclenchée, to: no-advice}
  advise-traction:
    outcome: Aviser le mécanicien contre quittance.
    inform: [Mécanicien]
    each_movement: after
    cites: [pct-9:3.8]
  no-advice:
    outcome: L’avis au mécanicien n’est exigé que lorsque la section est déclenchée.
    cites: [pct-9:3.8]
