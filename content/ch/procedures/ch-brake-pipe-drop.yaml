id: ch-brake-pipe-drop
title: La conduite générale baisse en marche
applies: En marche, la pression de la conduite générale descend sous la valeur réglée, sans action du mécanicien.
roles: [driver]
topic: brakes
keywords: [baisse de pression, dépression, manomètre chute, rupture d’attelage, train coupé, boyau éclaté, serrage rapide, CG, le train freine tout seul, manomètre qui descend tout seul, pression qui chute en marche]
steps:
  split:
    ask: Soupçonnez-vous une rupture d’attelage ?
    cites: [pct-14:3.6.2, pct-14:3.6.3]
    answers:
      - {label: "Pas de soupçon de rupture : serrage rapide immédiat", to: rapid}
      - {label: "Rupture soupçonnée : rester en position de marche", to: leave-valve}
  rapid:
    do: Mettre immédiatement le robinet de mécanicien sur serrage rapide.
    cites: [pct-14:3.6.2]
    to: danger
  danger:
    do: "Une dépression dans la conduite générale est un danger : prendre les mesures immédiates."
    opens: ch-danger
    required: true
    enter_at: alert
    cites: [pct-9:13.2, cff-9.13:2.1.1]
    to: go-on
  go-on:
    outcome: Ne repartir qu’aux conditions prévues après un dérangement aux freins.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-9:12.3.1, pct-9:12.3.2, pct-9:12.3.3]
  leave-valve:
    do: Laisser le robinet de mécanicien en position de marche.
    cites: [pct-14:3.6.3]
    to: service-brake
  service-brake:
    do: Juste avant l’arrêt, passer en serrage ordinaire.
    cites: [pct-14:3.6.3]
    to: split-danger
  split-danger:
    do: "Une dépression dans la conduite générale est un danger : prendre les mesures immédiates."
    opens: ch-danger
    required: true
    enter_at: alert
    cites: [pct-9:13.2, cff-9.13:2.1.1]
    to: stop-cock
  stop-cock:
    warn: Si le train est coupé, le robinet d’arrêt en queue de la partie avant ne se ferme qu’avec l’accord du mécanicien.
    cites: [pct-9:12.2.1]
    to: parted
  parted:
    ask: Le train est-il coupé ?
    cites: [pct-9:12.2, pct-9:12.3.2]
    answers:
      - {label: "Train coupé, ou pas encore vérifié", to: after-split}
      - {label: Train constaté entier, to: go-on}
  after-split:
    outcome: Suivre la procédure de la rupture d’attelage. Assurer contre la dérive toute partie abandonnée.
    opens: ch-train-parting
    required: true
    enter_at: recouple
    cites: [pct-9:12.2.2, pct-9:12.2.3, pct-9:12.3.2]
