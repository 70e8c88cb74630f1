id: ch-callouts-tramway
title: "Annonces : zone pour les tramways"
topic: running
cites: [cff-13.3:3.10]
keywords: [annonce des signaux, tram, signal pour les tramways]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
rows:
  - [Signal avancé de la zone, « Zone pour les tramways »]
  - ["Signal final de la zone, une fois franchi", « Fin de zone pour les tramways »]
  - [Arrêt, « Fermé »]
  - [Avancer, « Avancer »]
  - [Signal éteint, « Avancer prudemment »]
