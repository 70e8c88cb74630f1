id: ch-snow-on-pantographs
title: Neige sur les pantographes
applies: Il neige sur un véhicule moteur en stationnement.
roles: [driver]
topic: shunting
keywords: [neige, panto, chutes de neige, hiver, déneiger, pantographe chargé]
steps:
  useful:
    ask: Manœuvrer les pantographes peut-il en faire tomber la neige ?
    cites: [cff-4.1:3.6.1, cff-4.1:3.6.3]
    answers:
      - {label: Cela peut suffire, to: cycle}
      - {label: C’est manifestement inutile, to: support}
  cycle:
    outcome: Abaisser et relever régulièrement les pantographes. Si cela devient manifestement inutile, aviser aussitôt le service de support.
    who: Mécanicien
    details:
      - Le personnel instruit de l’entretien et de la formation des trains aide le mécanicien.
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-4.1:3.6.1, cff-4.1:3.6.2, cff-4.1:3.6.3, cff-9.11:2.1]
  support:
    outcome: Aviser immédiatement le service de support.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-4.1:3.6.3, cff-9.11:2.1]
