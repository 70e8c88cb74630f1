id: ch-lea-failure
title: LEA en panne
applies: Le LEA, ou un système semblable (DIS, LOPAS), ne fonctionne plus.
roles: [driver]
topic: communication
keywords: [LEA planté, tablette, iPad, écran figé, batterie vide, pas de marche, horaire, DIS, LOPAS, RADN, appareil de remplacement, tablette bloquée, batterie de la tablette vide, écran du LEA figé, rouler sans horaire]
steps:
  when:
    ask: Quand la panne survient-elle ?
    cites: [cff-3.0:2.5.1, cff-3.0:2.5.2, cff-3.0:2.1]
    answers:
      - {label: Pendant la marche, to: radn}
      - {label: Avant la prise du service, to: spare}
  spare:
    ask: Un appareil de remplacement peut-il être obtenu ?
    cites: [cff-3.0:2.5.1]
    answers:
      - {label: Un appareil est disponible, to: take-spare}
      - {label: Aucun appareil, to: download}
  take-spare:
    outcome: Se procurer l’appareil de remplacement au plus vite.
    cites: [cff-3.0:2.5.1]
  download:
    do: Prendre sur Internet les marches nécessaires et les autres informations utiles.
    cites: [cff-3.0:2.5.1]
    to: timetable
  radn:
    do: Conduire avec les pages RADN nécessaires, électroniques ou imprimées.
    cites: [cff-3.0:2.5.2]
    to: slow-zones
  slow-zones:
    warn: "Guetter les tronçons de ralentissement : ils sont signalés sur le terrain."
    cites: [cff-3.0:2.5.2]
    to: internet
  internet:
    do: Consulter la marche du train sur Internet.
    cites: [cff-3.0:2.5.2]
    to: timetable
  timetable:
    ask: La marche du train est-elle disponible ?
    cites: [cff-3.0:2.5.3]
    answers:
      - {label: Marche disponible, to: replace}
      - {label: Pas de marche, to: stops}
  stops:
    do: S’arrêter en cas de doute sur un arrêt. Au besoin, l’accompagnateur de train peut confirmer les arrêts.
    cites: [cff-3.0:2.5.3]
    to: on-sight
  on-sight:
    warn: Dans les gares d’arrêt, ou en cas de doute, entrer en marche à vue dès le seuil de vitesse.
    restriction:
      on_sight: true
      where: dès le seuil de vitesse, à l’entrée des gares d’arrêt ou en cas de doute
      until: jusqu’à ce que la marche du train soit disponible
      local: true
    doubt: Le livret dit de s’attendre à la situation d’un signe de la marche, illisible dans notre copie (« ¬ »). La marche à vue est prescrite quel que soit ce signe.
    cites: [cff-3.0:2.5.3]
    to: replace
  replace:
    outcome: Passer à un appareil de remplacement dès que possible.
    cites: [cff-3.0:2.5.2, cff-3.0:2.5.1]
