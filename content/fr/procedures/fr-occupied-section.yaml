id: fr-occupied-section
title: Faire entrer un train sur une voie occupée
applies: Un train doit pénétrer dans une section de voie où se trouvent un autre train ou des véhicules.
roles: [signaller]
topic: running
keywords: [réception sur voie occupée, section occupée, deux trains sur la même voie, raccordement, entrée imprévue]
steps:
  confirm:
    do: Avant d’autoriser, obtenir la confirmation que rien de ce qui occupe la voie ne roulera vers le train qui entre.
    cites: [ope-b2:18]
    to: planned
  planned:
    ask: Cette entrée était-elle prévue ?
    cites: [ope-b2:18]
    answers:
      - {label: Entrée prévue, to: authorise}
      - {label: Entrée imprévue, to: tell-drivers}
  tell-drivers:
    do: S’assurer que tous les conducteurs concernés connaissent les circonstances.
    inform: [Conducteur]
    cites: [ope-b2:18]
    to: authorise
  authorise:
    outcome: Autoriser seulement alors l’entrée.
    cites: [ope-b2:18]
