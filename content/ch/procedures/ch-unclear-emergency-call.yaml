id: ch-unclear-emergency-call
title: Appel d’urgence confus
applies: Le mécanicien reçoit un appel d’urgence qu’il ne comprend pas.
roles: [driver]
topic: danger
keywords: [appel d’urgence incompréhensible, appel brouillé, appel de détresse, radio, GSM-R, alarme radio]
steps:
  on-sight:
    do: Passer immédiatement en marche à vue.
    at_once: true
    restriction:
      on_sight: true
      where: après un appel d’urgence confus
      until: jusqu’aux instructions du chef-circulation ou, sans liaison ni instruction, pendant 10 minutes
      local: false
      name: ch-unclear-call
    cites: [pct-9:14.1]
    to: tunnels
  tunnels:
    warn: Éviter de s’engager dans un tunnel.
    cites: [pct-9:14.1]
    to: call
  call:
    do: Appeler le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-9:14.1]
    to: reached
  reached:
    ask: Le chef-circulation répond-il, ou une autre instruction arrive-t-elle ?
    cites: [pct-9:14.1]
    answers:
      - {label: Liaison établie ou instruction reçue, to: follow}
      - {label: Ni liaison ni instruction, to: ten-minutes}
  follow:
    do: Suivre les instructions reçues.
    cites: [pct-9:14.1]
    to: over
  ten-minutes:
    do: Rester en marche à vue. Après 10 minutes sans liaison ni instruction, la marche peut reprendre sans restriction.
    cites: [pct-9:14.1]
    to: over
  over:
    ask: La marche à vue peut-elle cesser ?
    cites: [pct-9:14.1]
    answers:
      - {label: "Les instructions le permettent, ou 10 minutes ont passé sans liaison ni instruction", to: lift}
      - {label: Pas encore, to: keep}
  lift:
    observe: La marche à vue due à cet appel prend fin.
    lifts: [ch-unclear-call]
    cites: [pct-9:14.1]
    to: go-on
  go-on:
    outcome: Poursuivre la marche.
    cites: [pct-9:14.1]
  keep:
    outcome: Rester en marche à vue.
    cites: [pct-9:14.1]
