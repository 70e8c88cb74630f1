id: ch-casualties
title: Blessés et victimes d’un accident
applies: Le danger a été réduit, et il y a sur place des personnes blessées, choquées ou décédées.
roles: [driver, signaller]
topic: danger
keywords: [corps sur la voie, cadavre, mort, état de choc, premiers secours, Leiche, Verunfallte betreuen, salma]
steps:
  alarm:
    do: "Si ce n’est pas fait, alarmer aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    cites: [pct-9:13.5]
    to: rescue
  rescue:
    do: "Protéger le sauvetage, selon le cas : voie barrée, vitesse réduite, ligne de contact déclenchée et mise à la terre, protecteurs."
    cites: [pct-9:13.6]
    to: injured
  injured:
    do: Ne laisser aucun blessé sans assistance. S’occuper autant que possible des personnes en état de choc.
    cites: [pct-9:14.6]
    to: victims
  victims:
    do: Ne jamais rouler par-dessus une victime. Recouvrir les victimes et les faire surveiller.
    cites: [pct-9:14.6]
    to: scene
  scene:
    outcome: Préserver ensuite les lieux pour l’enquête.
    opens: ch-preserve-scene
    required: true
    cites: [pct-9:14.7]
