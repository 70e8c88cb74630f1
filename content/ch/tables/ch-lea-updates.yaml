id: ch-lea-updates
title: Mise à jour du LEA par entreprise
topic: communication
cites: [cff-3.0:2.3]
keywords: [synchroniser, base de données, actualiser, LEA]
columns:
  - {key: company, label: Entreprise, literal: true}
  - {key: update, label: Mise à jour}
rows:
  - ["CFF-P, RegionAlps", "Chaque jour, dans les 3 heures qui précèdent le début du travail"]
  - [Thurbo, Une fois par 24 heures au moins]
  - [SOB, "Chaque jour, en préparant le service"]
