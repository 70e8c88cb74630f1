id: ch-callouts-other-signals
title: "Annonces : départ, haltes, freins, sifflet"
topic: running
cites: [cff-13.3:3.2, cff-13.3:3.13]
keywords: [annonce des signaux, annonciateur de voie libre, panneau H, arrêt facultatif, essai des freins, signal de barrage, siffler]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
  - {key: addition, label: À ajouter}
rows:
  - [Annonciateur de voie libre, « Annonciateur de voie libre allumé » / « Annonciateur de voie libre éteint », –]
  - [Panneau de seuil de la vitesse de pleine voie (système N), « Fin », La vitesse]
  - [Autorisation de départ, « Autorisation de départ », –]
  - ["Panneau H, avant une halte", « arrêt » / « arrêt facultatif », D’abord le nom de la halte]
  - [Signal d’arrêt facultatif clignotant, « Arrêt demandé », –]
  - [Signaux fixes d’essai des freins, « Serrer » / « Serrer freins magnétiques » / « Lâcher » / « Frein bon », –]
  - [Signal de barrage allumé, « Signal de barrage fermé », –]
  - [Signal pour siffler, « Siffler », –]
notes:
  - Le panneau de seuil de vitesse n’a pas à être annoncé après un signal à voie libre.
