id: ch-brakes-dragging
title: Freins qui serrent seuls en marche
applies: En marche, des indices font penser qu’un ou plusieurs freins sont serrés sans avoir été commandés.
roles: [driver]
topic: brakes
keywords: [serrage intempestif, frein qui frotte, frein collé, train retenu, le train tire mal, contrôle d’étanchéité en marche, odeur de frein chaud, freins qui fument, semelles chaudes, odeur de frein, roues qui frottent]
steps:
  check:
    do: À un endroit approprié, contrôler l’étanchéité de la conduite générale.
    cites: [pct-14:3.6.1]
    to: pressure
  pressure:
    ask: La pression baisse-t-elle pendant ce contrôle ?
    cites: [pct-14:3.6.1, pct-14:3.3.4]
    answers:
      - {label: Elle baisse, to: stop}
      - {label: Elle tient, to: release}
  stop:
    do: "Arrêter le train. Une dépression dans la conduite générale est un danger : prendre les mesures immédiates."
    opens: ch-danger
    required: true
    enter_at: alert
    cites: [pct-14:3.6.1, pct-9:13.2, cff-9.13:2.1.1]
    to: go-on
  go-on:
    outcome: Ne repartir qu’aux conditions prévues après un dérangement aux freins.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-9:12.3.1, pct-9:12.3.2, pct-9:12.3.3]
  release:
    do: On peut tenter un serrage bref, puis desserrer, si possible avec une surcharge à basse pression.
    cites: [pct-14:3.3.4]
    to: released
  released:
    ask: Les freins sont-ils desserrés sur tous les véhicules ?
    cites: [pct-14:3.3.4, pct-14:3.1.4]
    answers:
      - {label: Tous desserrés, to: report}
      - {label: Certains restent serrés, to: search}
  report:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
  search:
    do: "Arrêter le train et chercher la cause : d’abord la préparation (freins d’immobilisation, robinets, surcharge), puis l’état technique."
    doubt: Les PCT ne prescrivent pas l’arrêt en toutes lettres dans ce cas. Un frein qui reste serré est tenu ici pour une irrégularité qui peut abîmer le véhicule.
    cites: [pct-14:3.1.4, pct-14:3.1.2, pct-9:11.1]
    to: isolate
  isolate:
    outcome: Si le dérangement ne peut pas être levé, paralyser si possible le frein en cause. Dans tous les cas, faire un essai du frein.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-14:3.1.4, pct-9:12.3.2, pct-9:12.3.3]
