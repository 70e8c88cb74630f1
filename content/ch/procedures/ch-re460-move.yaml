id: ch-re460-move
title: Déplacer une Re 460 non desservie
applies: Une ou deux Re 460 non desservies doivent être déplacées à la manœuvre.
roles: [driver]
topic: shunting
keywords: [Re 460, loc froide, frein complémentaire, PMS, sans frein à air, conduite générale vide, non freinée, manœuvrer]
steps:
  pipe:
    ask: Comment la Re 460 sera-t-elle freinée ?
    cites: [cff-4.1:9.2.1, cff-4.1:9.2.2, cff-4.1:9.1]
    answers:
      - {label: "Conduite générale reliée, frein complémentaire en service", to: braked-count}
      - {label: "Sans frein à air, conduite générale non reliée", to: unbraked-count}
      - {label: "Conduite générale reliée, frein complémentaire hors service", to: not-allowed}
  braked-count:
    warn: Déplacer au plus deux Re 460 à la fois.
    restriction:
      condition: Au plus deux Re 460 déplacées ensemble au frein complémentaire
    cites: [cff-4.1:9.2.1]
    to: fill
  fill:
    do: Relier et remplir la conduite générale.
    cites: [cff-4.1:9.2.1, cff-4.1:9.1]
    to: test
  test:
    do: Essayer le frein par un serrage rapide.
    cites: [cff-4.1:9.2.1]
    to: braked
  braked:
    outcome: Une fois l’essai du frein réussi, le déplacement est permis.
    cites: [cff-4.1:9.2.1]
  unbraked-count:
    warn: Ne déplacer qu’une seule Re 460 non freinée.
    restriction:
      condition: Une seule Re 460 non freinée dans le mouvement
    cites: [cff-4.1:9.2.2]
    to: empty
  empty:
    do: Vider entièrement la conduite générale.
    cites: [cff-4.1:9.2.2, cff-4.1:9.1]
    to: release
  release:
    do: Purger le frein, puis vérifier que les freins sont desserrés et les PMS levés.
    cites: [cff-4.1:9.2.2, cff-4.1:9.1]
    to: slope
  slope:
    ask: Quelle est la plus forte pente du parcours ?
    cites: [cff-4.1:9.2.2]
    answers:
      - {label: 10 ‰ au plus, to: unbraked}
      - {label: "Plus de 10 ‰, ou pente inconnue", to: slow}
  unbraked:
    outcome: Le déplacement est permis, aux vitesses habituelles de la manœuvre.
    cites: [cff-4.1:9.2.2]
  slow:
    outcome: Déplacer la Re 460 à 10 km/h au plus sur toute pente de plus de 10 ‰.
    restriction:
      vmax_kmh: 10
      where: avec la Re 460 non freinée, sur une pente de plus de 10 ‰
      local: true
    cites: [cff-4.1:9.2.2]
  not-allowed:
    outcome: Ne pas manœuvrer ainsi. Activer le frein complémentaire, ou vider entièrement la conduite générale, puis reprendre cette procédure.
    restriction:
      stop: true
      until: jusqu’à ce que le frein complémentaire soit activé ou la conduite générale vidée
    cites: [cff-4.1:9.1]
