id: ch-couple-without-stop
title: Accoster sans arrêt préalable
applies: Le train entre sur une voie occupée et doit accoster les véhicules qui s’y trouvent.
roles: [driver]
topic: running
keywords: [accostage, entrée sur voie occupée, garer sur des véhicules, attelage automatique, attelage UIC, jonction de rames, renfort]
steps:
  coupler:
    ask: Quel attelage ont les véhicules ?
    cites: [cff-6.5:3.1, cff-6.5:3]
    answers:
      - {label: Attelage UIC, to: clear-order}
      - {label: Attelage automatique, to: planned}
  clear-order:
    ask: Avez-vous reçu l’ordre clair d’accoster sans arrêt ?
    cites: [cff-6.5:3.1]
    answers:
      - {label: Ordre clair reçu, to: couple}
      - {label: Pas d’ordre clair, to: stop-first}
  planned:
    ask: L’accostage figure-t-il dans la répartition, ou a-t-il été annoncé d’avance ?
    cites: [cff-6.5:3.1]
    answers:
      - {label: Prévu ou annoncé, to: ready}
      - {label: Ni prévu ni annoncé, to: stop-first}
  ready:
    ask: Les deux véhicules sont-ils prêts à être attelés ?
    cites: [cff-6.5:3.1]
    answers:
      - {label: Tous deux sont prêts, to: couple}
      - {label: "L’un n’est pas prêt, ou doute", to: stop-first}
  stop-first:
    outcome: "S’arrêter avant les véhicules : l’accostage sans arrêt n’est pas permis."
    cites: [cff-6.5:3.1]
  couple:
    do: L’accostage peut se faire sans arrêt préalable.
    cites: [cff-6.5:3.1]
    to: doors
  doors:
    outcome: "Train avec verrouillage des portes : ne les libérer qu’une fois l’accostage terminé."
    cites: [cff-6.5:3.2]
