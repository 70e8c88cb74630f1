id: fr-front-lights-failure
title: Feux avant éteints
applies: Les feux avant du train sont tous éteints.
roles: [driver]
topic: vehicle
keywords: [phares en panne, fanaux éteints, signalisation d’avant, éclairage frontal, plus de lumière devant, projecteur, lanterne portative]
steps:
  report:
    do: Aviser l’agent-circulation de la panne.
    inform: [Agent-circulation]
    states: [fr-front-lights-failed]
    cites: [ope-b2:4]
    to: visibility
  visibility:
    ask: Quelle est la visibilité ?
    doubt: La copie consultée a perdu les intitulés des deux cas de la règle 4. La nuit et le doute sont rangés dans le plus restrictif.
    cites: [ope-b2:4]
    answers:
      - {label: "Bonne, de jour", to: good-visibility}
      - {label: "Obscurité, mauvaise visibilité ou doute", to: portable}
  good-visibility:
    do: Gagner, à la vitesse maximale permise, le lieu le plus proche où réparer ou remplacer les feux ou le véhicule.
    restriction:
      condition: N’aller qu’au lieu le plus proche où réparer, ou remplacer le véhicule
    cites: [ope-b2:4]
    to: horn
  portable:
    ask: Un feu blanc portatif est-il fixé à l’avant ?
    cites: [ope-b2:4]
    answers:
      - {label: Feu portatif en place et allumé, to: with-portable}
      - {label: Pas de feu portatif, to: do-not-proceed}
  with-portable:
    do: "Ne pas dépasser la vitesse admise pour cette panne : la chercher dans les consignes opérationnelles."
    restriction:
      condition: Vitesse réduite pour feux avant éteints, selon les consignes
    doubt: La STI OPE ne chiffre pas cette vitesse.
    cites: [ope-b2:4]
    to: to-repair
  to-repair:
    do: Tant que ce feu est en place, gagner le lieu le plus proche où réparer ou remplacer les feux ou le véhicule.
    restriction:
      condition: N’aller qu’au lieu le plus proche où réparer, ou remplacer le véhicule
    cites: [ope-b2:4]
    to: horn
  do-not-proceed:
    warn: Ne pas continuer sans instruction formelle de l’agent-circulation.
    restriction:
      stop: true
      until: jusqu’aux instructions de l’agent-circulation
      name: fr-no-front-light
    cites: [ope-b2:4]
    to: instructed
  instructed:
    ask: Qu’ordonne l’agent-circulation ?
    cites: [ope-b2:4]
    answers:
      - {label: "De continuer pour dégager la ligne, par une instruction formelle", to: clear-line}
      - {label: "Rien, ou autre chose", to: wait}
  wait:
    outcome: Rester sur place et attendre des instructions.
    cites: [ope-b2:4]
  clear-line:
    do: Suivre cette instruction jusqu’au premier endroit qui convient pour dégager la ligne.
    lifts: [fr-no-front-light]
    restriction:
      condition: N’aller qu’au premier endroit où dégager la ligne
    cites: [ope-b2:4]
    to: horn
  horn:
    outcome: En route, siffler chaque fois que c’est nécessaire ou que l’agent-circulation l’ordonne.
    cites: [ope-b2:4]
