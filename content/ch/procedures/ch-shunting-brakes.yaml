id: ch-shunting-brakes
title: Manœuvrer avec des freins particuliers
applies: Il faut manœuvrer un véhicule à frein complémentaire ou à ressort, ou une rame dont des freins sont paralysés.
roles: [driver]
topic: shunting
keywords: [frein complémentaire, frein à ressort, déblocage de secours, freins paralysés, freins isolés, rame automotrice, purger, conduite générale, manœuvre, frein à ressort desserré en secours]
steps:
  vehicle:
    ask: Quel véhicule faut-il manœuvrer ?
    cites: [cff-4.1:9.1, cff-4.1:9.2.1, cff-4.1:9.3, cff-4.1:9.4.1]
    answers:
      - {label: Une Re 460 non desservie, to: re460}
      - {label: Un autre véhicule moteur à frein complémentaire, to: air}
      - {label: Une rame automotrice dont des freins sont paralysés, to: share}
      - {label: Un autre véhicule à frein à ressort, to: spring-pipe}
  re460:
    outcome: Appliquer les conditions propres à la Re 460.
    opens: ch-re460-move
    required: true
    cites: [cff-4.1:9.2.1, cff-4.1:9.2.2]
  air:
    ask: Le mouvement se fait-il avec le frein à air ?
    cites: [cff-4.1:9.1, cff-4.1:9.3]
    answers:
      - {label: Avec le frein à air, to: with-air}
      - {label: "Sans frein à air, véhicule sans frein à ressort", to: empty}
      - {label: "Le véhicule a aussi un frein à ressort : frein à air obligatoire", to: activate}
  activate:
    do: Activer le frein complémentaire.
    cites: [cff-4.1:9.1]
    to: spring-pipe
  with-air:
    outcome: Ne manœuvrer qu’avec la conduite générale reliée et remplie, et le frein complémentaire activé.
    cites: [cff-4.1:9.1]
  empty:
    do: Vider entièrement la conduite générale.
    cites: [cff-4.1:9.1]
    to: purge
  purge:
    do: Purger ensuite le frein.
    cites: [cff-4.1:9.1]
    to: load
  load:
    warn: Limiter la charge non freinée à 5 fois le poids du véhicule moteur jusqu’à 15 ‰, 2 fois jusqu’à 30 ‰, 1 fois jusqu’à 50 ‰.
    restriction: {condition: "Charge non freinée : 5 fois le poids du véhicule moteur jusqu’à 15 ‰, 2 fois jusqu’à 30 ‰, 1 fois jusqu’à 50 ‰", where: "en manœuvre sans frein à air, sur ces déclivités ou dans leur direction", local: true}
    cites: [pct-4:1.8.1]
    to: steep
  steep:
    warn: Au-delà de 30 ‰, le dernier véhicule côté pente doit être freiné à l’air ; au-delà de 50 ‰, tous doivent l’être.
    cites: [pct-4:1.8.1]
    to: without-air
  without-air:
    outcome: Manœuvrer à 10 km/h au plus.
    restriction:
      vmax_kmh: 10
      where: en manœuvre sans frein à air
      local: false
    doubt: Le livret ne fixe pas de vitesse. Celle des PCT pour la manœuvre sans frein à air automatique est retenue ici.
    cites: [pct-4:1.8.1, cff-4.1:9.1]
  share:
    ask: Quelle part des freins de la rame est paralysée ?
    cites: [cff-4.1:9.4.1]
    answers:
      - {label: Plus de la moitié, to: slow}
      - {label: La moitié ou moins, to: no-limit}
  slow:
    warn: Manœuvrer à 10 km/h au plus.
    restriction:
      vmax_kmh: 10
      where: en manœuvre, avec plus de la moitié des freins de la rame paralysés
      local: false
    cites: [cff-4.1:9.4.1]
    to: has-spring
  no-limit:
    observe: Le livret ne réduit pas la vitesse de manœuvre dans ce cas.
    cites: [cff-4.1:9.4.1]
    to: has-spring
  has-spring:
    ask: La rame a-t-elle un frein à ressort ?
    cites: [cff-4.1:9.3]
    answers:
      - {label: Avec frein à ressort, to: spring-pipe}
      - {label: Sans frein à ressort, to: move}
  spring-pipe:
    do: Accoupler et remplir la conduite générale avant tout déplacement.
    cites: [cff-4.1:9.3]
    to: pipe-filled
  pipe-filled:
    ask: La conduite générale est-elle accouplée et remplie ?
    cites: [cff-4.1:9.3]
    answers:
      - {label: Conduite reliée et remplie, to: released}
      - {label: Impossible de l’accoupler ou de la remplir, to: spring-brake-barred}
  spring-brake-barred:
    outcome: Ne pas déplacer le véhicule. Après un déblocage de secours, l’assurer par des sabots d’arrêt ou en l’attelant à d’autres véhicules.
    restriction: {stop: true, until: jusqu’à ce que la conduite générale soit accouplée et remplie}
    cites: [cff-4.1:9.3, cff-4.1:9.3.1]
  released:
    ask: Les freins à ressort ont-ils été desserrés par le déblocage de secours ?
    cites: [cff-4.1:9.3.1]
    answers:
      - {label: Déblocage de secours utilisé, to: secure}
      - {label: Déblocage de secours non utilisé, to: move}
  secure:
    outcome: Pour empêcher la dérive, poser des sabots d’arrêt ou atteler le véhicule à d’autres véhicules.
    restriction:
      condition: "Freins à ressort débloqués : assurer par des sabots d’arrêt ou en attelant à d’autres véhicules"
    cites: [cff-4.1:9.3.1]
  move:
    outcome: La manœuvre peut avoir lieu.
    cites: [cff-4.1:9.3, cff-4.1:9.4.1]
