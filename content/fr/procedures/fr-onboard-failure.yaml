id: fr-onboard-failure
title: Panne du bord ETCS ou écran noir
applies: Une panne du système bord prive le DMI d’indications ETCS ou empêche la signalisation de cabine de fonctionner.
roles: [driver, signaller]
topic: etcs
keywords: [écran noir DMI, DMI éteint, panne bord, autotest, self test, System Failure, mode SF, BTM, module de transmission par balise, EVC en panne, comme en mode SR, écran figé, écran éteint en marche, autotest ETCS échoué]
steps:
  which-failure:
    ask: Quelle est la panne ?
    who: Conducteur
    cites: [sncf-017:302.1]
    answers:
      - {label: Le DMI n’affiche plus rien, to: other-display}
      - {label: Erreur à l’autotest, to: restart-unit}
      - {label: Symbole de panne du système, to: troubleshoot}
      - {label: Module de transmission par balise (BTM) en panne, to: own-instructions}
  other-display:
    ask: Le pupitre a-t-il un autre DMI disponible ?
    who: Conducteur
    cites: [ope-a:6.51]
    answers:
      - {label: Un autre DMI fonctionne, to: use-other-display}
      - {label: Aucun autre DMI, to: own-instructions}
  use-other-display:
    outcome: Poursuivre avec l’autre DMI du pupitre.
    who: Conducteur
    cites: [ope-a:6.51]
  restart-unit:
    do: Éteindre puis rallumer le bord ETCS pour relancer l’autotest.
    who: Conducteur
    cites: [ope-a:6.49]
    to: second-test
  second-test:
    ask: Que donne le nouvel autotest ?
    who: Conducteur
    cites: [ope-a:6.49]
    answers:
      - {label: Autotest réussi, to: test-passed}
      - {label: La même erreur revient, to: troubleshoot-test}
  test-passed:
    outcome: "L’erreur a disparu : poursuivre la mise en service du bord."
    who: Conducteur
    cites: [ope-a:6.49, ope-a:6.1]
  troubleshoot-test:
    do: Tenter le dépannage avec la documentation technique et les consignes opérationnelles.
    who: Conducteur
    cites: [ope-a:6.49, sncf-017:302.1]
    to: test-repaired
  test-repaired:
    ask: La panne subsiste-t-elle ?
    who: Conducteur
    cites: [ope-a:6.49, sncf-017:302.1]
    answers:
      - {label: Panne levée, to: test-passed}
      - {label: "Panne toujours là, ou dépannage impossible", to: change-unit}
  change-unit:
    do: Aviser l’agent-circulation et demander un autre engin moteur.
    who: Conducteur
    inform: [Agent-circulation]
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
      ended_by: [fr-run-as-sr]
    states: [fr-onboard-failed]
    cites: [ope-a:6.49]
    to: must-move
  must-move:
    ask: L’engin en panne doit-il être déplacé ?
    cites: [ope-a:6.49]
    answers:
      - {label: Il doit être déplacé, to: report-failure}
      - {label: Il reste sur place, to: await-unit}
  await-unit:
    outcome: Attendre l’autre engin moteur. Ne pas déplacer l’engin en panne sans la permission de l’agent-circulation.
    who: Conducteur
    cites: [ope-a:6.49, ope-b2:15]
  troubleshoot:
    do: Tenter le dépannage avec la documentation technique et les consignes opérationnelles.
    who: Conducteur
    cites: [ope-a:6.52, sncf-017:302.1]
    to: persists
  own-instructions:
    do: Appliquer les consignes et instructions opérationnelles prévues pour cette panne.
    who: Conducteur
    cites: [sncf-017:302.1, ope-b2:15]
    to: persists
  persists:
    ask: La panne subsiste-t-elle ?
    who: Conducteur
    cites: [sncf-017:302.1]
    answers:
      - {label: Panne levée, to: stopped}
      - {label: "Panne toujours là, ou dépannage impossible", to: report-failure}
  stopped:
    ask: La panne a-t-elle arrêté le train en ligne ?
    who: Conducteur
    cites: [sncf-017:202.7.1, ope-b2:15]
    answers:
      - {label: "Train arrêté en ligne, en niveau 1", to: repaired}
      - {label: "Train arrêté en ligne, en niveau 2", to: repaired-level-2}
      - {label: Autre cas, to: repaired-without-stop}
  repaired:
    outcome: Si la panne a touché la marche du train, aviser l’agent-circulation et ne repartir qu’avec sa permission, selon les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: L’article 302.1 ne dit rien d’une panne levée. La règle 15 de la STI OPE, plus restrictive, est retenue.
    opens: fr-accidental-stop
    required: true
    enter_at: check-display
    may_inform: [Agent-circulation]
    cites: [sncf-017:302.1, ope-b2:15, sncf-017:202.7.1]
  repaired-level-2:
    outcome: Si la panne a touché la marche du train, aviser l’agent-circulation et ne repartir qu’avec sa permission, selon les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: L’article 302.1 ne dit rien d’une panne levée. La règle 15 de la STI OPE, plus restrictive, est retenue.
    opens: fr-accidental-stop
    required: true
    enter_at: level-2
    may_inform: [Agent-circulation]
    cites: [sncf-017:302.1, ope-b2:15, sncf-017:202.7.1]
  repaired-without-stop:
    outcome: Si la panne a touché la marche du train, aviser l’agent-circulation et ne partir qu’avec sa permission.
    who: Conducteur
    cites: [ope-b2:15]
  report-failure:
    do: Aviser l’agent-circulation de la panne, du lieu et des restrictions du train s’il devait continuer.
    who: Conducteur
    inform: [Agent-circulation]
    states: [fr-onboard-failed]
    cites: [ope-b2:15]
    to: wait-permission
  wait-permission:
    warn: Ne pas partir ni repartir sans la permission de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
      ended_by: [fr-run-as-sr]
    cites: [ope-b2:15]
    to: solution
  solution:
    ask: Quelle solution le conducteur et l’agent-circulation retiennent-ils, parmi celles qui sont possibles ?
    cites: [sncf-017:302.1]
    answers:
      - {label: Poursuivre par ses propres moyens jusqu’à un point de transition ou de garage, to: prepare}
      - {label: Changer d’extrémité et revenir à un point de transition ou de garage, to: may-change-ends}
      - {label: Basculer le bord sur le système de sécurité national, to: may-switch}
      - {label: Demander le secours, to: assistance}
  prepare:
    do: S’assurer qu’aucun dispositif technique n’empêche le train de bouger seul, et prendre les mesures qu’exige ce mouvement.
    who: Agent-circulation
    cites: [sncf-017:302.1]
    to: issue-order
  issue-order:
    do: Transmettre l’ordre annoté de partir et de circuler comme en mode SR, en nommant le point de transition ou de garage où il finit.
    who: Agent-circulation
    details:
      - "Le libellé est imposé : le lire à l’article 302.1. Le point de transition se désigne par sa pancarte PLD ou son kilomètre."
    opens: fr-run-as-sr
    cites: [sncf-017:302.1]
    to: order-ends
  order-ends:
    warn: L’ordre cesse au point qu’il nomme et, dans tous les cas, dès que le poste de conduite est mis hors service.
    who: Conducteur
    lifts: [fr-await-permission]
    cites: [sncf-017:302.1]
    to: on-sight
  on-sight:
    do: Marcher à vue, observer la signalisation au sol et s’arrêter à tout repère d’arrêt ETCS qu’aucune IE n’autorise à franchir.
    who: Conducteur
    restriction:
      on_sight: true
      until: jusqu’à la fin de l’ordre de circuler comme en mode SR
    cites: [sncf-017:302.1, ope-a:6.14, sncf-017:202.3, ope-a:5.1]
    to: temporary-single-line
  temporary-single-line:
    ask: Le train circule-t-il à contre-sens sur une voie unique temporaire (VUT) ?
    who: Conducteur
    cites: [sncf-017:202.3]
    answers:
      - {label: "Hors VUT, ou sur VUT dans le sens normal", to: as-sr-30}
      - {label: À contre-sens sur VUT, to: as-sr-70}
  as-sr-30:
    do: Comme en mode SR, ne pas dépasser 30 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      until: jusqu’à la fin de l’ordre de circuler comme en mode SR
    cites: [sncf-017:302.1, sncf-017:202.3, ope-b2:15]
    to: leave-domain
  as-sr-70:
    do: Comme en mode SR à contre-sens sur VUT, ne pas dépasser 70 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 70
      where: à contre-sens sur VUT
      local: false
      until: jusqu’à la fin de l’ordre de circuler comme en mode SR
    cites: [sncf-017:302.1, sncf-017:202.3, ope-b2:15]
    to: leave-domain
  leave-domain:
    outcome: Gagner le point fixé. Si le train quitte le domaine ETCS, suivre dès le PLD les règles de la signalisation rencontrée.
    who: Conducteur
    cites: [sncf-017:302.1]
  may-change-ends:
    do: Obtenir la permission de l’agent-circulation pour ce mouvement.
    who: Conducteur
    lifts: [fr-await-permission]
    cites: [ope-b2:15, sncf-017:302.1]
    to: change-ends
  change-ends:
    outcome: Changer d’extrémité et revenir au point convenu, avec la permission de l’agent-circulation. Hors du domaine ETCS, suivre dès le PLD la signalisation rencontrée.
    who: Conducteur
    cites: [sncf-017:302.1, ope-b2:15]
  may-switch:
    do: Obtenir la permission de l’agent-circulation pour ce mouvement.
    who: Conducteur
    lifts: [fr-await-permission]
    cites: [ope-b2:15, sncf-017:302.1]
    to: national-system
  national-system:
    outcome: Basculer le bord sur le système national. Repartir avec la permission de l’agent-circulation, en respectant les restrictions du train.
    who: Conducteur
    cites: [sncf-017:302.1, ope-b2:15]
  assistance:
    outcome: Demander le secours. Ne plus déplacer le train avant son arrivée, sauf autre accord avec l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’arrivée du secours ou à un autre accord avec l’agent-circulation
      name: fr-await-assistance
    opens: fr-assistance
    required: true
    enter_at: agree
    cites: [sncf-017:302.1, ope-b2:10]
