id: fr-voice-radio-failure
title: Radio GSM-R en panne
applies: La radio de cabine ne permet plus de parler, échoue à son autotest ou ne trouve pas de réseau.
roles: [driver]
topic: communication
keywords: [panne radio, radio sol-train, RST, radio de cabine, pas de réseau, No network, GSM-R signal missing, Self-test failed, phonie, radio en panne en route, radio muette]
steps:
  report:
    do: Aviser l’agent-circulation dès que possible, par n’importe quel moyen.
    details:
      - Sans réseau GSM-R, un réseau GSM public peut servir si l’agent-circulation ou les livrets l’ont autorisé.
    inform: [Agent-circulation]
    states: [fr-voice-radio-failed]
    cites: [ope-b2:8, ope-a:7.6, ope-a:7.7, ope-a:7.14]
    to: when
  when:
    ask: Quelle est la situation ?
    cites: [ope-b2:8, ope-a:7.7]
    answers:
      - {label: Service pas encore commencé, to: no-start}
      - {label: "En service, avec un autre moyen de parler à l’agent-circulation", to: other-means}
      - {label: "En service, sans autre moyen de lui parler", to: to-repair}
  no-start:
    outcome: "Radio de bord en panne : ne pas commencer de service sur une ligne où la radio est exigée."
    restriction:
      stop: true
      where: sur les lignes où la radio est exigée
      local: false
    cites: [ope-b2:8]
  other-means:
    outcome: Le train peut continuer son service, selon les instructions de l’agent-circulation.
    cites: [ope-b2:8]
  to-repair:
    outcome: Suivre les instructions de l’agent-circulation. Le train peut gagner le lieu le plus proche où réparer la radio ou remplacer le véhicule.
    restriction:
      condition: N’aller qu’au lieu le plus proche où réparer, ou remplacer le véhicule
    cites: [ope-b2:8]
