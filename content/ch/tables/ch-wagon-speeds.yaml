id: ch-wagon-speeds
title: Vitesse des wagons
topic: formation
cites: [cff-5.3:5.3.1, cff-5.3:5.3.2, cff-5.3:5.3.3]
keywords: [wagon-poste, wagon de marchandises, wagon de service, train-autos, porte-autos, tableau des charges, vmax]
columns:
  - {key: wagon, label: Wagon}
  - {key: category, label: Catégorie de train, literal: true}
  - {key: speed, label: Vitesse maximale, literal: true}
rows:
  - ["Poste, 4 essieux, séries 50 85 00-73 571 - 590", R, 160 km/h]
  - ["Marchandises ou service, marqué ** ou *** au tableau des charges", A, 120 km/h]
  - ["Marchandises ou service, marqué * au tableau des charges", A, 100 km/h]
  - ["Marchandises ou service, avec un autre signe ou une autre inscription : voir l’original", A, 90 / 100 / 120 km/h]
  - ["Marchandises ou service, sans aucun de ces signes", A, 80 km/h]
  - ["Marchandises ou service, marqué D et chargé en conséquence, sur les lignes du R I-30131", D, –]
  - ["Autos, deux étages, 3 ou 4 essieux, avec le signe requis : voir l’original", A, 120 km/h]
  - ["Autos, à étages, 2 essieux, de la SNCF, marqué 120 km/h", A, 120 km/h]
  - ["Autos, deux étages, chargé et sans toit, en train-auto accompagné", A, 100 km/h]
  - ["Le même dans les tunnels de faîte du St-Gothard et du Lötschberg, du Simplon et de base du Hauenstein", A, 80 km/h]
notes:
  - Pour les wagons à deux étages chargés et sans toit, le sens de chargement des autos ne change rien.
  - Le tableau ne donne pas de vitesse pour la catégorie D.
doubt: Plusieurs signes étaient des images et manquent dans la copie de [5.3], dont celui des wagons vides admis à 120 km/h. Pour tout signe absent de ce tableau, consulter l’original, chiffres 5.3.2 et 5.3.3.
