id: fr-radio-definitions
title: Notions de radio de la STI OPE
topic: communication
cites: [ope-a:4.2]
keywords: [définition, glossaire, vocabulaire GSM-R]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Sens}
rows:
  - ["Bord GSM-R, réseau GSM-R", "Ce que le véhicule porte du GSM-R, et le réseau radio qui en fournit les fonctions"]
  - [Mode GSM-R, "Réglage de la radio de bord, pour un train ou pour une manœuvre"]
  - [Tableau de réseau GSM-R, Tableau de la norme EN 16494 qui dit quel réseau choisir]
  - [Numéro fonctionnel, "Numéro GSM-R qui désigne une fonction, et non un appareil. L’enregistrement lie pour un temps le numéro de téléphone au numéro du train"]
  - [Adressage selon la fonction ou le lieu, "L’appel va à qui tient une fonction, ou à celui qui la tient là où se trouve l’appelant, comme l’agent-circulation"]
  - [Désenregistrement, "Délie le numéro du train, qui peut resservir. L’utilisateur, un automatisme ou l’autorité du réseau peut le lancer"]
  - [Communication radio ETCS, Les échanges du bord avec le RBC ou une unité d’infill radio]
  - [Trou radio, "Zone connue d’avance, sans liaison radio fiable"]
