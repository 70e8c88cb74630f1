id: ch-request-stop
title: "Arrêt facultatif : faut-il s’arrêter ?"
applies: La marche du train prévoit un arrêt facultatif à la prochaine halte ou gare.
roles: [driver]
topic: running
keywords: [arrêt sur demande, arrêt facultatif, bouton de demande d’arrêt, sonorisation en panne, haut-parleurs défectueux, halte, boutons de demande d’arrêt en panne]
steps:
  equipment:
    ask: Tous les véhicules ont-ils une sonorisation et un dispositif de demande d’arrêt qui fonctionnent ?
    cites: [cff-6.4:2, pct-9:3.7]
    answers:
      - {label: Tous sont équipés et en ordre, to: approach}
      - {label: Sonorisation absente ou en panne dans un véhicule, to: always-stop}
      - {label: Demande d’arrêt absente ou en panne dans un véhicule, to: always-stop}
  always-stop:
    outcome: S’arrêter à chaque arrêt facultatif.
    restriction:
      condition: S’arrêter à chaque arrêt facultatif
      where: avec un véhicule sans sonorisation ou sans demande d’arrêt en état de marche
      local: false
    cites: [cff-6.4:2, pct-9:3.7]
  approach:
    do: Ralentir à l’approche, de façon à pouvoir s’arrêter à temps au point prévu.
    cites: [pct-6:4.6]
    to: requested
  requested:
    ask: "Signal d’arrêt facultatif enclenché, voyageurs qui veulent manifestement monter, bouton pressé ou arrêt demandé : un de ces cas se présente-t-il ?"
    cites: [pct-6:4.6]
    answers:
      - {label: Au moins un de ces cas, to: stop}
      - {label: Aucun de ces cas, to: pass}
  stop:
    outcome: S’arrêter.
    cites: [pct-6:4.6]
  pass:
    outcome: L’arrêt n’est pas exigé.
    cites: [pct-6:4.6]
