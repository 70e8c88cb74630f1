id: fr-equipment-failure
title: Autre équipement de bord en panne
applies: Une panne à bord touche la marche du train, selon les cas que fixe l’entreprise ferroviaire.
roles: [driver]
topic: vehicle
keywords: [avarie, TIMS, intégrité du train, odométrie, odometer impaired, veille automatique, VACMA, indicateur de vitesse]
steps:
  report:
    do: Aviser l’agent-circulation de la panne, du lieu et des restrictions du train s’il devait continuer.
    details:
      - Cela vaut pour le message « odometer impaired », et pour une panne du TIMS si le train circule ou doit circuler en niveau 2 là où son intégrité doit être confirmée.
    inform: [Agent-circulation]
    cites: [ope-b2:15, ope-a:6.56, ope-a:6.57]
    to: wait-permission
  wait-permission:
    warn: Ne pas partir ni repartir sans la permission de l’agent-circulation.
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
    cites: [ope-b2:15]
    to: permission
  permission:
    ask: L’agent-circulation permet-il de partir ou de continuer ?
    cites: [ope-b2:15]
    answers:
      - {label: Permission donnée, to: permitted}
      - {label: Pas d’autorisation, to: follow}
  permitted:
    do: Circuler en respectant les restrictions imposées au train.
    lifts: [fr-await-permission]
    cites: [ope-b2:15]
    to: own-instructions
  own-instructions:
    refer: Les mesures et les restrictions propres à chaque panne figurent dans les consignes de l’entreprise ferroviaire.
    cites: [ope-b2:15]
  follow:
    outcome: Suivre les instructions de l’agent-circulation.
    cites: [ope-b2:15]
