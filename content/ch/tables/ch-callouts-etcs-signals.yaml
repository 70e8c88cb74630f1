id: ch-callouts-etcs-signals
title: "Annonces : signaux ETCS"
topic: running
cites: [cff-13.3:3.9]
keywords: [annonce des signaux, début CAB, fin CAB, Level 2, point d’arrêt]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
  - {key: addition, label: À ajouter}
rows:
  - [Début CAB, « Entrée en Level 2 », –]
  - [Fin CAB, « Sortie du Level 2 », La vitesse du RADN]
  - [Panneau de point d’arrêt ETCS, « arrêt », D’abord le nom du point d’arrêt]
