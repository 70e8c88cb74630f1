id: ch-tight-curve-limits
title: Mesures dans les courbes de petit rayon
topic: shunting
cites: [cff-4.A1:1.1]
keywords: [rayon inférieur à 150 m, courbe serrée, détendre l’attelage, barre d’attelage]
doubt: Le tableau est abîmé dans notre copie. Sa vitesse de 10 km/h est lue comme valant aussi pour les voitures.
columns:
  - {key: radius, label: Rayon, literal: true}
  - {key: vehicles, label: Véhicules autorisés}
  - {key: speed, label: Vitesse maximale, literal: true}
  - {key: coupling, label: Attelage}
  - {key: load, label: Charge tirée ou poussée}
rows:
  - [135–149 m, Sans restriction, –, –, –]
  - [120–134 m, "Locomotives de manœuvre, tracteurs", 10 km/h, –, –]
  - [120–134 m, Voitures, 10 km/h, Détendu, 3 voitures]
  - [80–119 m, "Locomotives de manœuvre, tracteurs", 10 km/h, Détendu, –]
  - [80–119 m, Voitures, 10 km/h, Barre d’attelage, 1 voiture]
  - [60–79 m, "Locomotives de manœuvre, tracteurs", 5 km/h, –, –]
  - [35–59 m, Tracteurs, 5 km/h, –, –]
notes:
  - De 80 à 119 m, respecter aussi le rayon minimal de la voiture non attelée.
