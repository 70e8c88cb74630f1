id: ch-hopper-window-open
title: Fenêtre à soufflet ouverte
applies: Une fenêtre à soufflet est ouverte ou ne ferme plus. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret.
roles: [driver]
topic: vehicle
keywords: [imposte, fenêtre basculante, fenêtre ouverte, fenêtre ne ferme pas, aération, fenêtre basculante qui ne ferme pas]
steps:
  closed:
    ask: Dans les voitures accessibles aux voyageurs, les fenêtres à soufflet sont-elles toutes fermées ?
    cites: [cff-9.11:4.7]
    answers:
      - {label: Toutes fermées, to: keep-closed}
      - {label: Au moins une reste ouverte, to: limit}
  limit:
    outcome: Poursuivre à 160 km/h au plus en pleine voie.
    restriction: {vmax_kmh: 160, where: en pleine voie, until: jusqu’à la fermeture de toutes les fenêtres à soufflet, local: false, name: hopper-window-open}
    cites: [cff-9.11:4.7]
  keep-closed:
    do: Garder les fenêtres à soufflet fermées.
    lifts: [hopper-window-open]
    cites: [cff-9.11:4.7]
    to: no-limit
  no-limit:
    outcome: Poursuivre sans limite de vitesse particulière.
    cites: [cff-9.11:4.7]
