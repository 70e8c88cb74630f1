id: ch-frost-protection
title: "Risque de gel : protéger les voitures"
applies: Du gel est annoncé et des véhicules doivent être garés, ou acheminés en état défectueux.
roles: [driver]
topic: shunting
keywords: [gel, hiver, réservoirs d’eau, vider, vidanger, voiture-lits, BTEX, WLABmz, AB33s, chauffage à eau chaude, véhicule de réserve, voitures sans courant par gel, vider l’eau]
steps:
  sleeper:
    ask: S’agit-il d’une voiture-lits BTEX WLABmz (AB33s), chauffée à l’eau chaude ?
    cites: [cff-4.1:3.5.1]
    answers:
      - {label: "Voiture-lits de ce type, à garer", to: protect}
      - {label: "Voiture-lits de ce type, défectueuse, à acheminer sans alimentation électrique", to: drain-heating}
      - {label: "Autre véhicule, ou autre cas", to: situation}
  protect:
    do: "La protéger, au choix : ligne de train enclenchée, alimentation externe de 400 V 63 A, ou halle à l’abri du gel."
    cites: [cff-4.1:3.5.1]
    to: situation
  drain-heating:
    do: Faire vidanger le chauffage à eau chaude dans un centre d’entretien.
    cites: [cff-4.1:3.5.1]
    to: situation
  situation:
    ask: Dans quelle situation le véhicule se trouve-t-il ?
    cites: [cff-4.1:3.1, cff-4.1:3.5]
    answers:
      - {label: "En réserve, différé ou stationné dans une gare intermédiaire", to: drain}
      - {label: Voiture garée sans alimentation électrique pendant plus de 4 heures, to: drain}
      - {label: Voiture défectueuse acheminée aux ateliers, to: drain}
      - {label: Aucune de ces situations, to: keep}
  drain:
    outcome: Vider les réservoirs d’eau.
    cites: [cff-4.1:3.5, cff-4.1:3.1]
  keep:
    outcome: Vider les réservoirs n’est pas prescrit. Si la météo l’exige, convenir d’autres mesures avec le service de support.
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-4.1:3.5, cff-4.1:3.1, cff-4.1:3.2.1, cff-9.11:2.1]
