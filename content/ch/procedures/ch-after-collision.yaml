id: ch-after-collision
title: Repartir après une collision ou un excès
applies: Le train a heurté une personne, un grand animal, un véhicule ou un objet, ou franchi beaucoup trop vite une aiguille ou un chantier, par exemple.
roles: [driver]
topic: danger
keywords: [collision, heurt, accident de personne, animal, gibier, véhicule routier, excès de vitesse, aiguille franchie trop vite, contrôle des dégâts, souillures, percuter une personne ou un animal, collision avec un véhicule, chantier franchi trop vite, animal heurté, objet heurté]
steps:
  wait:
    warn: Le train ne repart pas avant d’avoir été contrôlé. Cela revient au mécanicien qui le conduira après l’événement.
    cites: [cff-13.2:1.1, cff-13.2:1]
    to: inform-signaller
  inform-signaller:
    do: Informer le chef-circulation avec les termes clés d’I-30111 [3.2], surtout si la voie ou la ligne de contact a pu souffrir.
    inform: [Chef-circulation]
    cites: [cff-13.2:1.1]
    to: inspect
  inspect:
    do: Rechercher sur le train tout dégât visible dû à l’événement.
    cites: [cff-13.2:1.1]
    to: brake-test
  brake-test:
    do: Faire au moins un essai de frein simplifié.
    opens: ch-brake-test
    cites: [cff-13.2:1.1]
    to: report
  report:
    do: Avant de repartir, décrire brièvement dégâts et souillures à l’interlocuteur chargé des dérangements techniques.
    inform: [Interlocuteur pour les dérangements techniques]
    cites: [cff-13.2:1.1]
    to: result
  result:
    ask: Quel est le résultat des contrôles ?
    cites: [cff-13.2:1.1, pct-9:11.1, pct-9:11.2]
    answers:
      - {label: "Freins en ordre, aucun dégât dangereux", to: go-on}
      - {label: "Irrégularité dangereuse pour les personnes, les installations ou les véhicules", to: forbidden}
      - {label: Impossible d’en juger sur place, to: ask-technical}
  go-on:
    outcome: Repartir si tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.
    cites: [pct-9:13.7, cff-13.2:1.1]
  forbidden:
    outcome: Il est interdit de poursuivre la marche.
    restriction:
      stop: true
    cites: [pct-9:11.1]
  ask-technical:
    outcome: "Ne pas repartir : faire appel au service technique, qui fixe la marche à suivre."
    inform: [Service technique]
    restriction:
      stop: true
      until: jusqu’à la décision du service technique
    cites: [pct-9:11.2]
