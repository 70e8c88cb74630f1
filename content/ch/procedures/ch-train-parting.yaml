id: ch-train-parting
title: Rupture d’attelage
applies: Le train s’est coupé en deux.
roles: [signaller, driver]
topic: brakes
keywords: [train coupé, attelage cassé, wagons perdus, partie de train, train séparé, accostage, refouler, abandonner des wagons, wagons restés derrière, train coupé en deux, conduite vide et wagons manquants]
steps:
  still-moving:
    do: "Si le train roule encore : rester en position de marche, puis serrage ordinaire juste avant l’arrêt."
    who: Mécanicien
    cites: [pct-14:3.6.3]
    to: train-line
  train-line:
    do: Déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    who: Mécanicien
    cites: [cff-9.13:2.1.1, pct-9:13.2]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:13.5, pct-9:13.2]
    to: protect
  protect:
    do: Protéger le tronçon touché.
    who: Chef-circulation
    cites: [pct-9:12.2.3, pct-9:13.4]
    to: cock
  cock:
    warn: Ne fermer le robinet d’arrêt du frein à air, en queue de la partie tenue par la locomotive de tête, que si le mécanicien est d’accord.
    who: Personnel roulant
    cites: [pct-9:12.2.1]
    to: recouple
  recouple:
    ask: Les parties du train peuvent-elles être réunies ?
    cites: [pct-9:12.2.2, pct-9:12.2.3]
    answers:
      - {label: Elles peuvent être réunies, to: shunt}
      - {label: Une partie doit rester sur place, to: secure}
  shunt:
    do: "Accoster selon les règles de la manœuvre. Train non accompagné : le refoulement est permis avec l’assentiment du chef-circulation, et une extrême prudence."
    who: Mécanicien
    cites: [pct-9:12.2.2]
    to: go-on
  go-on:
    outcome: Une fois le train attelé, ne repartir qu’aux conditions prévues après un dérangement aux freins.
    who: Mécanicien
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-9:12.3.2]
  secure:
    do: Assurer contre la dérive toute partie laissée sur place.
    who: Personnel roulant
    opens: ch-secure-train
    optional_because: "Cette étape exige déjà d’assurer les véhicules ; la procédure en détaille les moyens."
    cites: [pct-9:12.2.3]
    to: agreed
  agreed:
    ask: Convenir de la suite avec le chef-circulation. A-t-il donné son accord pour continuer ?
    who: Mécanicien
    cites: [pct-9:12.2.3]
    answers:
      - {label: Accord obtenu, to: go-on-part}
      - {label: "Pas d’accord, ou pas de liaison", to: next-signal}
  next-signal:
    warn: Ne pas dépasser le prochain signal principal, même s’il est à voie libre.
    who: Mécanicien
    restriction:
      stop: true
      stop_at: le prochain signal principal, même à voie libre
      until: jusqu’à l’accord du chef-circulation
    cites: [pct-9:12.2.3]
    to: go-on-part
  go-on-part:
    outcome: Pour repartir, comme pour aller rechercher l’autre partie, remplir les conditions prévues après un dérangement aux freins.
    who: Mécanicien
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-9:12.3.2]
