id: ch-brake-test-without-driver
title: Essai du frein sans mécanicien
applies: Un collaborateur habilité du service technique fait l’essai du frein depuis le véhicule moteur, ou le mécanicien reprend ensuite ce véhicule.
roles: [driver]
topic: inspection
keywords: [service technique, reprise du véhicule moteur, note frein bon, robinet BV, 4 bars, gel, Re 460, essai déjà fait]
steps:
  role:
    ask: Où en est-on ?
    cites: [cff-5.4:4.6.1, cff-5.4:4.6.3]
    answers:
      - {label: Le service technique fait l’essai, to: no-moving}
      - {label: Le mécanicien reprend le véhicule moteur, to: take-over}
  no-moving:
    warn: "Ne pas déplacer le véhicule moteur : la formation permet seulement de le mettre en et hors service et de desservir le robinet de mécanicien."
    who: Service technique
    cites: [cff-5.4:4.6.1]
    to: test
  test:
    do: Faire l’essai du frein.
    opens: ch-brake-test
    cites: [cff-5.4:4.6.1]
    to: label
  label:
    do: Étiqueter tout véhicule dont le frein est trouvé paralysé, ou a dû être paralysé ou commuté.
    cites: [cff-5.4:4.6.1]
    to: major-fault
  major-fault:
    do: Si un véhicule moteur a un dérangement important, aviser aussitôt l’organisation de support technique.
    cites: [cff-5.4:4.6.1]
    to: reach-driver
  reach-driver:
    ask: Le mécanicien peut-il être informé de vive voix ?
    cites: [cff-5.4:4.6.1]
    answers:
      - {label: Mécanicien joignable, to: tell}
      - {label: Mécanicien absent, to: note}
  tell:
    do: Lui dire quels travaux ont été faits.
    inform: [Mécanicien]
    cites: [cff-5.4:4.6.1]
    to: parking-brake
  note:
    do: "Laisser une note en évidence : numéro du train, type d’essai, frein paralysé, défauts, état de la ligne de train, « frein bon », date, heure, signature."
    opens: ch-brake-test-note
    cites: [cff-5.4:4.6.1]
    to: parking-brake
  parking-brake:
    do: "Train de voyageurs : serrer le frein d’immobilisation du véhicule moteur."
    cites: [cff-5.4:4.6.2]
    to: leave-on
  leave-on:
    do: Laisser le véhicule moteur enclenché, et la ligne de train aussi si c’est prescrit.
    cites: [cff-5.4:4.6.2]
    to: leave-brakes
  leave-brakes:
    ask: Quelle température fait-il, et le véhicule moteur a-t-il un robinet BV ?
    cites: [cff-5.4:4.6.2]
    answers:
      - {label: Près de 0 degré ou moins, to: frost}
      - {label: "Plus doux, avec robinet BV", to: with-bv}
      - {label: "Plus doux, sans robinet BV (Re 460)", to: without-bv}
  frost:
    outcome: Ne pas serrer le frein des véhicules. Seul le frein d’immobilisation du véhicule moteur accouplé assure le train.
    cites: [cff-5.4:4.6.2]
  with-bv:
    outcome: Laisser le robinet BV ouvert, abaisser la conduite générale à 4 bars et mettre le robinet de mécanicien au neutre.
    cites: [cff-5.4:4.6.2]
  without-bv:
    outcome: Laisser le manipulateur du frein automatique sur la position donnant 4 bars dans la conduite générale.
    cites: [cff-5.4:4.6.2]
  take-over:
    do: "Vérifier l’état de service du véhicule, frein d’immobilisation compris : en le reprenant, on en répond."
    who: Mécanicien
    cites: [cff-5.4:4.6.3]
    to: recalculate
  recalculate:
    do: S’il faut un calcul de freinage supplémentaire, prévenir à temps l’accompagnateur de train.
    cites: [cff-5.4:4.6.1]
    to: elapsed
  elapsed:
    ask: De quand date l’essai du frein ?
    cites: [cff-5.4:4.6.3, pct-5:4.3.2]
    answers:
      - {label: 2 heures au plus, to: simple}
      - {label: "Plus de 2 heures, train garé 12 heures au plus depuis cet essai", to: partial}
      - {label: Train garé plus de 12 heures depuis cet essai, to: full}
  simple:
    outcome: Faire un essai du frein simplifié.
    cites: [cff-5.4:4.6.3]
  partial:
    outcome: Demander un essai du frein partiel, ou le faire soi-même si nécessaire.
    opens: ch-brake-test
    cites: [cff-5.4:4.6.3]
  full:
    outcome: Faire exécuter un essai du frein complet.
    doubt: "Le livret ne parle que d’un essai partiel après 2 heures. Les PCT exigent l’essai complet après plus de 12 heures de garage : cette règle plus stricte est retenue."
    opens: ch-brake-test
    cites: [pct-5:4.3.2, cff-5.4:4.6.3]
