id: ch-terms-vehicles
title: "Définitions : véhicules"
topic: formation
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Véhicule moteur (définition), "Locomotive, tracteur, automotrice ou rame automotrice, ainsi que tout engin automoteur, de chantier ou rail-route."]
  - [Véhicule menant, Celui d’où le train ou la manœuvre est mené.]
  - [Rame automotrice, "Unité motorisée à attelages courts, qu’on ne sépare pas en service normal."]
  - [Train-navette, "Véhicules moteurs et voitures ou wagons, avec une cabine à chaque bout pour conduire dans les deux sens."]
  - [Train de locomotive, "Formé uniquement de véhicules moteurs, un ou plusieurs, même remorqués."]
  - ["Voiture, wagon", "Véhicule remorqué à tampons et attelage normaux, ou à attelage automatique."]
  - [Wagonnet, "Véhicule remorqué sans tampons et attelage normaux ni attelage automatique : lorry, échelle roulante."]
  - [Wagon de marchandises dangereuses, Porte des plaques-étiquettes RID des modèles 1 à 9.]
  - [Véhicule à crémaillère, "Tire ou freine par la crémaillère, seule ou avec l’adhérence quand celle-ci ne suffit pas."]
  - [Attelage de manœuvre, Se commande de la cabine d’un véhicule de manœuvre.]
  - [Sifflet de locomotive, "Avertisseur sonore d’un véhicule moteur ou d’une voiture de commande, cloche des tramways comprise."]
  - [Driver Machine Interface (DMI), Commandes et affichage intégrés à la cabine.]
  - [Interface utilisateur (MMI), Élément par lequel une personne commande une machine et en lit l’affichage.]
