id: ch-stabling-times
title: Durée de garage sans contrôle en hiver
topic: shunting
cites: [cff-4.1:3.3.1, cff-4.1:3.4.2]
keywords: [temps de garage, temps de référence, position Parc, sans surveillance, hiver]
columns:
  - {key: vehicle, label: Véhicule}
  - {key: stabling, label: Garage}
  - {key: duration, label: Durée}
rows:
  - [Véhicule moteur électrique, En position « Parc », 4 jours]
  - [Véhicule moteur électrique, Sans position « Parc », 8 heures]
notes:
  - Au-delà, le personnel des locomotives contrôle les véhicules sur ordre de l’unité de disposition.
