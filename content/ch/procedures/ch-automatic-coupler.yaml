id: ch-automatic-coupler
title: "Attelage automatique : atteler, dételer"
applies: Un véhicule à attelage automatique doit être accouplé, dételé ou garé contre quelque chose.
roles: [driver]
topic: shunting
keywords: [accoupler, coupler, découpler, unité multiple, courbe en S, aiguille, butoir, heurtoir, accoster, rame automotrice, atteler en courbe, atteler sur les aiguilles, attelage automatique contre le butoir, coupleurs pas alignés]
steps:
  task:
    ask: Que faut-il faire ?
    cites: [cff-4.1:8.1, cff-4.2:2]
    answers:
      - {label: Accoupler deux véhicules à attelage automatique, to: place}
      - {label: Dételer, to: uncoupled}
      - {label: "Garer contre un butoir, ou contre un véhicule à attelage et tampons normaux", to: no-buffering}
  place:
    ask: Où se trouvent les deux voitures d’extrémité ?
    cites: [cff-4.1:8.1]
    answers:
      - {label: Sur des aiguilles en déviation ou dans une courbe en S, to: not-here}
      - {label: "Ailleurs, toutes deux en alignement", to: ready}
      - {label: "Ailleurs, l’une au moins en courbe", to: radius}
  radius:
    ask: La courbe atteint-elle le rayon minimal du manuel de l’utilisateur ou du livret de matériel roulant ?
    cites: [cff-4.1:8.1]
    answers:
      - {label: Rayon suffisant, to: ready}
      - {label: Rayon trop petit ou inconnu, to: not-here}
  ready:
    do: S’assurer que chacun des deux véhicules est prêt à être attelé.
    cites: [cff-4.1:8.1]
    to: couple
  couple:
    outcome: Accoupler les véhicules.
    cites: [cff-4.1:8.1]
  not-here:
    outcome: Ne pas accoupler ici. Choisir une voie droite, ou une courbe de rayon suffisant.
    restriction: {condition: Pas d’accouplement automatique, where: "sur des aiguilles en déviation, en courbe en S ou en courbe trop serrée", local: true}
    cites: [cff-4.1:8.1]
  uncoupled:
    outcome: Après le dételage, faire un essai de roulement dès la mise en mouvement.
    opens: ch-rolling-test
    required: true
    enter_at: at-once
    cites: [cff-4.1:8.1, cff-4.1:5.1.2]
  no-buffering:
    outcome: "C’est interdit avec un attelage automatique : s’arrêter sans toucher le butoir ou le véhicule."
    restriction: {condition: Ne pas garer contre un butoir ni contre un véhicule à attelage et tampons normaux, where: avec un attelage automatique, local: true}
    cites: [cff-4.2:2]
