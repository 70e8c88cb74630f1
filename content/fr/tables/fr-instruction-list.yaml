id: fr-instruction-list
title: Les neuf instructions européennes
topic: communication
cites: [ope-c:C2]
keywords: [IE, liste des ordres, formulaire, numéro]
columns:
  - {key: number, label: IE, literal: true}
  - {key: purpose, label: Objet}
rows:
  - [IE 1, Autorise à franchir un EOA]
  - [IE 2, Autorise à repartir après un train trip]
  - [IE 3, Oblige à rester à l’arrêt]
  - [IE 4, Révoque une instruction]
  - [IE 5, Impose une limitation de vitesse]
  - [IE 6, Impose la marche à vue]
  - [IE 7, Autorise à partir après la préparation d’un mouvement]
  - [IE 8, Autorise à franchir des passages à niveau en dérangement]
  - [IE 9, Impose une restriction d’alimentation électrique]
notes:
  - Les numéros 10 à 20 sont réservés. Ceux des instructions nationales commencent à 21.
