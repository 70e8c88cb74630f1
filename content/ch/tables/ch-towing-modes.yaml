id: ch-towing-modes
title: Modes de remorquage avec voyageurs
topic: formation
cites: [cff-5.1:3.2, cff-5.1:3, cff-5.1:3.2.1]
keywords: [vitesse de remorquage, disjoncteur principal, courant d’asservissement, état déclenché]
columns:
  - {key: mode, label: Mode}
  - {key: state, label: Train remorqué}
  - {key: conditions, label: Conditions}
  - {key: speed, label: Vitesse maximale, literal: true}
rows:
  - - Disjoncteur principal enclenché
    - Entièrement en service
    - Cabine enclenchée, desservie par un mécanicien qui connaît le véhicule.
    - 100 km/h
  - - Courant d’asservissement enclenché
    - En partie en service, sur batterie seule
    - Cabine enclenchée, desservie par un mécanicien qui connaît le véhicule. Tension suffisante, électronique de commande et cabine en ordre, consommateurs superflus déclenchés. Durée limitée et courte distance.
    - 60 km/h
  - - État déclenché
    - Déclenché et préparé pour le remorquage
    - Cabine déclenchée, occupée par quelqu’un qui peut arrêter le train si l’attelage rompt. Courte distance.
    - 40 km/h
notes:
  - "Cabine enclenchée : désactiver le contrôle de la marche des trains et la réalimentation du frein automatique. Avec ETCS : mode « Non Leading »."
  - Une vitesse plus basse du livret de matériel roulant ou de l’attelage de secours l’emporte.
