id: ch-track-damage-seen
title: Rail cassé, voie déformée
applies: Le mécanicien voit ou ressent un dommage à la voie.
roles: [driver]
topic: infrastructure
keywords: [rail cassé, rupture de rail, voie endommagée, déjettement, affouillement, ballast emporté, choc dans la voie, voie en serpent, voie tordue par la chaleur, grosse secousse dans la voie]
emergency: true
icon: fence
steps:
  stop:
    do: Arrêter le train, si possible avant l’endroit endommagé.
    doubt: Hors tramways, les PCT rangent la voie endommagée parmi les dangers sans fixer de mesure propre au mécanicien. L’arrêt est la lecture la plus prudente.
    cites: [pct-9:13.4, pct-9:13.2]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: Déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quel dommage, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5, pct-9:8.1]
    to: where
  where:
    ask: Où le train s’est-il arrêté ?
    cites: [pct-9:8.1.1, cff-13.2:1.1, cff-9.13:3]
    answers:
      - {label: Avant l’endroit endommagé, to: wait}
      - {label: "Sur cet endroit, sans déraillement", to: on-damage}
      - {label: "Tout entier au-delà, sans déraillement", to: check-train}
      - {label: Train déraillé, to: derailed}
  wait:
    outcome: Ne pas franchir l’endroit. Le chef-circulation interdit le tronçon, ou prescrit par ordre à protocoler comment y passer.
    restriction:
      stop: true
      stop_at: l’endroit où la voie est endommagée
      until: jusqu’à l’ordre du chef-circulation
    cites: [pct-9:8.1.1, pct-9:8.1.2]
  on-damage:
    warn: "Ne pas déplacer le train sans l’ordre du chef-circulation : des véhicules rouleraient encore sur le dommage."
    restriction:
      stop: true
      until: jusqu’à l’ordre du chef-circulation
    doubt: Les PCT règlent le passage des convois suivants. La même prudence est retenue pour un train arrêté sur le dommage.
    cites: [pct-9:8.1.1, pct-9:8.1.2]
    to: check-train
  check-train:
    outcome: Contrôler le train et ses freins avant de repartir. Avec le chef-circulation, employer les termes clés d’I-30111 [3.2].
    opens: ch-after-collision
    required: true
    enter_at: wait
    doubt: Le livret ne cite pas ce cas parmi ses exemples d’événements. La lecture la plus prudente est retenue.
    cites: [cff-13.2:1.1]
  derailed:
    outcome: Rester à l’arrêt.
    opens: ch-danger
    required: true
    enter_at: derailed-stop
    cites: [cff-9.13:3]
