id: ch-brakes-not-releasing
title: Freins qui ne se desserrent pas à l’essai
applies: Au début de l’essai des freins, certains véhicules ou groupes de véhicules restent serrés.
roles: [driver]
topic: brakes
keywords: [freins ne lâchent pas, frein serré, frein collé, frein bloqué, surcharge à basse pression, touche d’égalisation, à-coup de remplissage, valve de décharge, EP-IC, freins qui restent serrés, freins collés à l’essai]
steps:
  overcharge:
    do: Desserrer d’abord par une surcharge à basse pression, ou avec la touche d’égalisation.
    cites: [cff-14.3:1.1.1, cff-14.3:1.1]
    to: released
  released:
    ask: Les freins sont-ils desserrés sur tous les véhicules ?
    cites: [cff-14.3:1.1.1, cff-14.3:1.1.2]
    answers:
      - {label: Tous desserrés, to: wait}
      - {label: Certains restent serrés, to: apply}
  apply:
    do: Freiner le train.
    cites: [cff-14.3:1.1.2]
    to: surge-possible
  surge-possible:
    ask: Un à-coup de remplissage à haute pression est-il possible ?
    doubt: "[14.2] interdit cet à-coup sur les trains de voyageurs ; [14.3] le prescrit dans ce cas précis et cite la Re 460. Il est lu ici comme une exception limitée à l’essai des freins."
    cites: [cff-14.3:1.1.2, cff-14.2:4.1]
    answers:
      - {label: "Possible, sur une Re 460", to: mode-n}
      - {label: "Possible, sur un autre véhicule", to: surge}
      - {label: "Impossible, ou interdit pour ce train", to: valves}
  mode-n:
    do: Passer provisoirement la Re 460 en régime de freinage « N ».
    cites: [cff-14.3:1.1.2]
    to: surge-460
  surge-460:
    do: Desserrer par un à-coup de remplissage à haute pression.
    cites: [cff-14.3:1.1.2]
    to: running-460
  running-460:
    do: Remettre le robinet de mécanicien en position de marche, une fois l’à-coup terminé.
    cites: [cff-14.3:1.1.2]
    to: mode-ep
  mode-ep:
    do: Rétablir le régime de freinage « EP-IC ».
    cites: [cff-14.3:1.1.2]
    to: after-surge
  surge:
    do: Desserrer par un à-coup de remplissage à haute pression.
    cites: [cff-14.3:1.1.2]
    to: running
  running:
    do: Remettre le robinet de mécanicien en position de marche, une fois l’à-coup terminé.
    cites: [cff-14.3:1.1.2]
    to: after-surge
  after-surge:
    ask: Les freins sont-ils desserrés sur tous les véhicules ?
    cites: [cff-14.3:1.1.2]
    answers:
      - {label: Tous desserrés, to: wait}
      - {label: Certains restent serrés, to: stuck}
  wait:
    do: Attendre que la surcharge à basse pression soit éliminée.
    cites: [cff-14.3:1.1.1, cff-14.3:1.1.2]
    to: resume
  valves:
    do: Actionner les valves de décharge des véhicules restés serrés.
    cites: [cff-14.3:1.1.2]
    to: release
  release:
    do: Desserrer le train, robinet de mécanicien en position de marche.
    cites: [cff-14.3:1.1.2]
    to: after-valves
  after-valves:
    ask: Les freins sont-ils desserrés sur tous les véhicules ?
    cites: [cff-14.3:1.1.2]
    answers:
      - {label: Tous desserrés, to: resume}
      - {label: Certains restent serrés, to: stuck}
  resume:
    outcome: "Les freins peuvent maintenant être serrés : reprendre l’essai."
    opens: ch-brake-test
    cites: [cff-14.3:1.1.1, cff-14.3:1.1.2]
  stuck:
    do: Ne pas tenir l’essai pour réussi. Annoncer le dérangement au Helpdesk Matériel roulant.
    doubt: "[14.3] ne dit pas que faire si ces mesures échouent."
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1, cff-14.3:1.1.2]
    to: isolate
  isolate:
    outcome: Si le dérangement ne peut pas être levé, paralyser si possible le frein en cause. Dans tous les cas, faire un essai du frein.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-14:3.1.4, pct-9:12.3.2, pct-9:12.3.3]
