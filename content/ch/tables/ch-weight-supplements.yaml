id: ch-weight-supplements
title: Suppléments de poids à ajouter à la tare
topic: formation
cites: [cff-5.3:6.1.3, cff-5.3:6.1.3.1, cff-5.3:6.1.3.2, cff-5.3:6.1.3.3]
keywords: [poids des voyageurs, chargement, bagages, fourgon postal, conteneur, automobiles, charge remorquée]
columns:
  - {key: load, label: Véhicule ou chargement}
  - {key: supplement, label: Supplément}
rows:
  - [Voyageurs des voitures et automotrices, 1 t pour 20 voyageurs ; un reste compte dès 11]
  - [Voiture ou automotrice à compartiment fourgon, 3 t par voiture]
  - [Fourgon à bagages, 5 t par voiture]
  - [Porte-conteneurs de colis postaux, 7 t par conteneur]
  - [Wagon postal à 4 essieux, 24 t par wagon]
  - [Automobile, 1 t par véhicule]
  - ["Automobile avec remorque, minibus", 2 t par véhicule]
  - ["Autocar, camion, remorque", Poids effectif]
notes:
  - Ces suppléments ne servent que si le poids réel du chargement est inconnu.
  - Les valeurs des véhicules routiers valent pour les trains d’automobiles et auto-couchettes, wagons à deux étages compris.
