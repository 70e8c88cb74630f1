id: ch-no-block-crossing
title: Croisement sur une ligne sans block
applies: La marche d’un train ou d’une manœuvre en pleine voie porte le signe de croisement X.
roles: [driver]
topic: running
keywords: [attendre le train croiseur, signe X]
steps:
  wait:
    do: Attendre le convoi opposé à la gare de croisement, même sans arrêt prescrit. Sans signal de sortie, s’arrêter avant la limite de garage de l’aiguille de sortie.
    cites: [pct-15:1.3.2, pct-15:1.7.3]
    to: alone
  alone:
    warn: Dans une gare non occupée, le personnel roulant répond seul du croisement, selon la procédure de l’entreprise.
    cites: [pct-15:1.3.2]
    to: arrived
  arrived:
    ask: Où en est le croisement ?
    cites: [pct-15:1.3.2, pct-15:2.7]
    answers:
      - {label: "Convoi opposé arrivé en entier, sans signaler de partie suivante", to: go}
      - {label: Croisement supprimé ou déplacé par un ordre à protocoler, to: go}
      - {label: Impossible de constater son arrivée complète, to: enquire}
      - {label: "Pas encore arrivé, ou d’autres parties de train suivent", to: stay}
  enquire:
    ask: Demander au chef-circulation si ce convoi est arrivé en entier. Que répond-il ?
    cites: [pct-15:1.3.2]
    answers:
      - {label: Arrivée complète confirmée, to: go}
      - {label: Pas de confirmation, to: stay}
  stay:
    outcome: Ne pas continuer. Dans un groupe de trains, attendre la dernière partie.
    restriction:
      stop: true
      until: jusqu’à l’arrivée complète du convoi opposé, ou à un ordre à protocoler
    cites: [pct-15:1.3.2, pct-15:2.7]
  go:
    outcome: Ce croisement ne retient plus le convoi. Dans une gare occupée sans signal de sortie, il faut encore l’autorisation de départ du chef-circulation.
    cites: [pct-15:1.3.2, pct-15:1.7.3]
