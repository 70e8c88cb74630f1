id: ch-callouts-dmi
title: "Annonces : affichages du DMI ETCS"
topic: running
cites: [cff-13.3:4.3]
keywords: [annonce des affichages, EoA, liaison radio, section de protection, DMI]
columns:
  - {key: display, label: Affichage}
  - {key: callout, label: Annonce}
  - {key: addition, label: À ajouter}
rows:
  - [Symbole de la liaison de données radio, « Liaison des données par radio établie », –]
  - [Changement de vitesse, –, Dire la nouvelle vitesse]
  - [Section de protection, « Section de protection active », –]
  - [EoA, « Fin de l’autorisation de circuler CAB », –]
