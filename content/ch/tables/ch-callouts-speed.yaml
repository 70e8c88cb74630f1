id: ch-callouts-speed
title: "Annonces : courbes et ralentissements"
topic: running
cites: [cff-13.3:3.5, cff-13.3:3.6]
keywords: [annonce des signaux, réduction de vitesse, ralentissement, dégagé, signal final]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
  - {key: addition, label: À ajouter}
rows:
  - ["Réduction de vitesse, signal avancé", « Courbe », La vitesse signalée]
  - ["Réduction de vitesse, signal final, une fois dégagé", « dégagé », D’abord la vitesse signalée]
  - ["Ralentissement, signal avancé", « Ralentissement », La vitesse signalée]
  - ["Ralentissement, signal final, une fois dégagé", « dégagé », D’abord la vitesse signalée]
  - ["Ralentissement, au signal de suppression", « Ralentissement supprimé », –]
