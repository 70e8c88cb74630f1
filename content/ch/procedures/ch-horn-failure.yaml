id: ch-horn-failure
title: Sifflet ou typhon en panne
applies: L’avertisseur du véhicule de tête ne sonne plus, ou sur un seul ton.
roles: [driver]
topic: vehicle
keywords: [klaxon, avertisseur, corne, trompe, sifflet muet, klaxon ne marche plus, ton grave, ton aigu, plus de son au sifflet, un seul ton, klaxon faible]
steps:
  what-failed:
    ask: Qu’est-ce qui ne sonne plus ?
    cites: [cff-9.11:9.1, cff-9.11:9]
    answers:
      - {label: "Le sifflet, ou les deux tons du typhon", to: slow-on-sight}
      - {label: Un seul ton du typhon, to: limit}
  slow-on-sight:
    do: Circuler en marche à vue.
    restriction: {on_sight: true}
    states: [ch-whistle-failed]
    cites: [cff-9.11:9.1]
    to: rear-cab
  rear-cab:
    warn: Si le train n’est pas conduit depuis la cabine de tête, ne pas poursuivre la marche.
    cites: [cff-9.11:3.2.1]
    to: inform
  inform:
    do: Annoncer la panne au chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-9:11.3.5]
    to: crossings
  crossings:
    warn: Devant un passage à niveau où il faut siffler, être prêt à s’arrêter ; ne le franchir que sans danger.
    restriction: {condition: Être prêt à s’arrêter ; ne franchir que sans danger, where: aux passages à niveau où il faut siffler, local: true}
    cites: [pct-9:11.3.5]
    to: report-silent
  report-silent:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: on-sight
  on-sight:
    outcome: Poursuivre en marche à vue, jusqu’au plus proche endroit où réparer le sifflet ou changer de véhicule.
    restriction: {condition: Rouler seulement pour faire réparer le sifflet ou changer de véhicule, until: jusqu’à l’endroit le plus proche qui le permet}
    cites: [cff-9.11:9.1, pct-9:11.3.5]
  limit:
    do: Limiter la vitesse à 160 km/h.
    restriction: {vmax_kmh: 160}
    cites: [cff-9.11:9.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label
  label:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: one-tone
  one-tone:
    outcome: Poursuivre à 160 km/h au plus.
    cites: [cff-9.11:9.1]
