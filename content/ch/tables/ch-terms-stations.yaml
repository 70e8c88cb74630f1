id: ch-terms-stations
title: "Définitions : gares et pleine voie"
topic: infrastructure
cites: [pct-1:2.5.2]
keywords: [terme, signification, limite de gare, Definition, Bahnhofgrenze, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Gare (au sens des PCT), "Installation où se règlent trains et manœuvres, souvent ouverte au public. Ses limites : les signaux d’entrée, à défaut les aiguilles d’entrée, ou les indicateurs de début et de fin de gare s’il y en a."]
  - [Gare de référence, Le personnel roulant doit y respecter l’heure de départ de la marche.]
  - [Gare occupée, L’exploitation peut s’y conduire sur place ou par télécommande.]
  - [Gare voisine, "La gare de chaque côté d’une gare ou d’un chantier. Télécommandée, son centre la remplace ; ni occupée ni télécommandée, c’est la gare occupée suivante."]
  - [Halte (point d’arrêt), "Installation pour le public, située en pleine voie ou sur une voie de ligne régulière."]
  - [Pleine voie, Ce qui se trouve d’une gare à la suivante.]
  - [Voie de la pleine voie, Va du signal d’entrée d’une gare à celui de la suivante.]
  - [Banalisation, "Sur une ligne à plusieurs voies, signaux principaux et block permettent de prendre librement chaque voie dans les deux sens."]
  - [Poste à diagonales d’échange, "Liaison entre voies parallèles en pleine voie, avec aiguilles et signaux de block."]
  - [Infrastructure ferroviaire, "Ouvrages et installations où roulent les convois (gare, pleine voie, tramway, signalisation en cabine), sans les voies de raccordement."]
  - [Zone pour les chemins de fer routiers, "Rail et route y partagent la même surface : chez les tramways et, en exploitation ferroviaire, là où des signaux ou le tableau des parcours l’indiquent."]
