id: ch-diplory-speeds
title: Vitesses sur Diplory
topic: vehicle
cites: [cff-9.11:5]
keywords: [diplory, SBB, Mulhouse, Zweiweg, aiguilles en déviation]
columns:
  - {key: type, label: Diplory}
  - {key: speed, label: Vitesse maximale, literal: true}
  - {key: points, label: Aiguilles en déviation, literal: true}
rows:
  - [Type « SBB », 40 km/h, 10 km/h]
  - [Type « Mulhouse », 25 km/h, 10 km/h]
  - ["Zweiweg sous l’essieu, charge jusqu’à 35 t", 40 km/h, 5 km/h]
  - ["Zweiweg en dépanneuse de bogie, charge jusqu’à 45 t", 25 km/h, 5 km/h]
notes:
  - Si l’appui n’est pas idéal, le service technique fixe la vitesse maximale.
doubt: "Le tableau vise les « aiguilles 40 km/h » : c’est un type d’aiguille, pas une vitesse permise. Il ne dit rien des autres types ; la limite est appliquée ici à toute aiguille en déviation."
