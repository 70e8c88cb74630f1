id: ch-front-lights-failure
title: Feux avant tous éteints
applies: Plus aucun feu blanc ne fonctionne à l’avant du train.
roles: [driver]
topic: vehicle
keywords: [phares en panne, feux de tête, signal de tête, éclairage frontal, plus de lumière, feu portatif, lanterne, défaillance totale des feux avant, phares éteints, rouler sans lumière devant, aucun phare allumé]
steps:
  extent:
    ask: Reste-t-il un feu blanc à l’avant du train ?
    cites: [cff-9.11:8]
    answers:
      - {label: Aucun feu blanc, to: inform, states: [ch-front-lights-failed]}
      - {label: Au moins un feu blanc fonctionne, to: partial}
  partial:
    outcome: Ce n’est pas une défaillance totale. Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:8, cff-9.11:2.1]
  inform:
    do: Annoncer la panne des feux au chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-9:11.3.4]
    to: visibility
  visibility:
    ask: Quelle est la visibilité ?
    cites: [pct-9:11.3.4]
    answers:
      - {label: Bonne visibilité, to: good}
      - {label: Obscurité ou mauvaise visibilité, to: lamp}
  good:
    do: Continuer à la vitesse autorisée, jusqu’au plus proche endroit où réparer ou remplacer les feux, ou changer de véhicule.
    restriction: {stop: true, stop_at: "l’endroit le plus proche où réparer ou remplacer les feux, ou changer de véhicule"}
    lifts: [no-front-light]
    cites: [pct-9:11.3.4]
    to: report
  lamp:
    ask: L’avant du train porte-t-il un feu portatif blanc ?
    cites: [pct-9:11.3.4]
    answers:
      - {label: Feu portatif blanc en place, to: portable}
      - {label: Pas de feu portatif, to: instruction}
  portable:
    do: Continuer avec ce feu, jusqu’au plus proche endroit où réparer ou remplacer les feux, ou changer de véhicule.
    restriction: {stop: true, stop_at: "l’endroit le plus proche où réparer ou remplacer les feux, ou changer de véhicule"}
    lifts: [no-front-light]
    cites: [pct-9:11.3.4]
    to: adapt
  adapt:
    do: Si le train se repère mal, ralentir au besoin selon la visibilité.
    restriction: {condition: Feu portatif blanc à l’avant ; ralentir au besoin si le train se repère mal}
    cites: [pct-9:11.3.4]
    to: report
  instruction:
    ask: Le chef-circulation donne-t-il l’instruction formelle de continuer pour libérer la voie ?
    cites: [pct-9:11.3.4]
    answers:
      - {label: Pas d’instruction formelle, to: forbidden}
      - {label: Instruction formelle reçue, to: clear-line}
  forbidden:
    do: Ne pas poursuivre, sauf instruction formelle du chef-circulation de libérer la voie à l’endroit approprié le plus proche.
    restriction: {stop: true, name: no-front-light}
    cites: [pct-9:11.3.4]
    to: report-stopped
  report-stopped:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
  clear-line:
    do: Continuer seulement jusqu’au plus proche endroit approprié pour libérer la voie.
    restriction: {stop: true, stop_at: l’endroit approprié le plus proche pour libérer la voie}
    lifts: [no-front-light]
    cites: [pct-9:11.3.4]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: whistle
  whistle:
    outcome: En route, siffler quand c’est nécessaire ou quand le chef-circulation le demande.
    cites: [pct-9:11.3.4]
