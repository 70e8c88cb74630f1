id: fr-horn-failure
title: Avertisseur sonore en panne
applies: L’avertisseur sonore ne fonctionne plus, ou seulement sur une partie de ses tons.
roles: [driver]
topic: vehicle
keywords: [sifflet en panne, klaxon muet, trompe, ne siffle plus, un seul ton]
steps:
  report:
    do: Aviser l’agent-circulation de la panne.
    inform: [Agent-circulation]
    cites: [ope-b2:6]
    to: tones
  tones:
    ask: L’avertisseur donne-t-il encore un son ?
    cites: [ope-b2:6]
    answers:
      - {label: Aucun son, to: speed, states: [fr-horn-failed]}
      - {label: Au moins un de ses tons fonctionne, to: normal}
  normal:
    outcome: Le train peut continuer normalement.
    cites: [ope-b2:6]
  speed:
    do: "Ne pas dépasser la vitesse admise pour cette panne : la chercher dans les consignes opérationnelles."
    restriction:
      condition: Vitesse admise sans avertisseur, selon les consignes
    doubt: La STI OPE ne chiffre pas cette vitesse.
    cites: [ope-b2:6]
    to: crossings
  crossings:
    warn: Être prêt à s’arrêter avant tout passage à niveau où il faut siffler. Ne le franchir que si c’est sans danger.
    restriction:
      condition: Être prêt à s’arrêter
      where: avant les passages à niveau où il faut siffler
      local: true
    cites: [ope-b2:6]
    to: to-repair
  to-repair:
    outcome: Gagner le lieu le plus proche où réparer l’avertisseur ou remplacer le véhicule.
    restriction:
      condition: N’aller qu’au lieu le plus proche où réparer, ou remplacer le véhicule
    cites: [ope-b2:6]
