id: ch-terms-tracks
title: "Définitions : voies et aiguilles"
topic: infrastructure
cites: [pct-1:2.5.2]
keywords: [terme, signification, aiguillage, butoir, Definition, Prellbock, significato]
doubt: Pour l’aiguille talonnable, les textes allemand et italien définissent le franchissement, le français l’aiguille.
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Voie principale, Voie de gare où l’entrée et la sortie se font aux signaux.]
  - [Voie secondaire, Voie de gare sans entrée aux signaux ; tout au plus la sortie s’y fait aux signaux.]
  - [Voie en cul-de-sac, Voie principale qui finit à un heurtoir.]
  - [Cul-de-sac de sécurité, Voie secondaire qui finit à un heurtoir.]
  - ["Voie de gauche, voie de droite", "En pleine voie à double voie, selon le sens de marche."]
  - [Voie contiguë, La première voie d’un côté ou de l’autre d’une voie ou d’un chantier.]
  - [Voie occupée, Des véhicules en prennent une partie.]
  - [Voie en service, Utilisable par trains et manœuvres.]
  - [Voie de raccordement, "Reliée à une infrastructure ferroviaire, en général pour des marchandises, et marquée par des indicateurs."]
  - ["Voie de ligne régulière, voie de service (tramway)", "Les courses de ligne prennent d’ordinaire la première, pas la seconde."]
  - [Aiguille d’entrée, "En arrivant en gare, la première aiguille prise en pointe."]
  - [Aiguille de sortie, "En quittant la gare, la dernière aiguille prise en talon."]
  - ["Première aiguille, dernière aiguille", "La première franchie en arrivant en gare, la dernière en la quittant."]
  - [Aiguille de protection, Sa position de protection évite une prise en écharpe.]
  - [Aiguille talonnable, Construite pour être prise en talon même dans l’autre position.]
  - [Talonnage d’une aiguille, "Prendre en talon, sans le vouloir, une aiguille mal disposée."]
