id: ch-callouts-protection
title: "Annonces : indicateurs et passages à niveau"
topic: running
cites: [cff-13.3:3.7, cff-13.3:3.8]
keywords: [annonce des signaux, contrôle de la marche des trains, équipement de voie, feu de contrôle, PN]
columns:
  - {key: signal, label: Signal}
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
rows:
  - [Indicateur d’équipement de voie, Barrière, « Contrôle de la marche des trains pour passage à niveau »]
  - [Indicateur d’équipement de voie, Signal, « Contrôle de la marche des trains pour signal »]
  - [Indicateur d’équipement de voie, Surveillance de vitesse, « Contrôle de la marche des trains pour surveillance de vitesse »]
  - [Feu de contrôle de passage à niveau, "Clignote : installation enclenchée", « Passage à niveau enclenché »]
  - [Feu de contrôle de passage à niveau, Ne clignote pas, « Arrêter ! - Feu de contrôle éteint »]
