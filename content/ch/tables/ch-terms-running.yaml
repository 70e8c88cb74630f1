id: ch-terms-running
title: "Définitions : marche à vue, arrêts, croisement"
topic: running
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, Bedeutung, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Marche à vue, "40 km/h au plus, et assez lentement, selon la visibilité, pour s’arrêter avant un obstacle reconnaissable. Des prescriptions supérieures fixent parfois un autre maximum ; pour les tramways, le gestionnaire de l’infrastructure le peut aussi."]
  - [Seuil de vitesse, Point de changement de la vitesse prescrite.]
  - ["Arrêt prescrit : ordinaire ou exceptionnel", "Ordinaire : inscrit dans la marche, arrêt facultatif compris. Exceptionnel : ordonné autrement que par la marche."]
  - [Arrêt non prescrit, "Dû à l’exploitation ou à un dérangement, comme devant un signal principal fermé."]
  - [Croisement de convois, "Deux convois opposés s’évitent, et l’un au moins prend la voie de pleine voie que l’autre vient de libérer."]
  - [Dépassement de convois, "En gare, des convois de même sens changent d’ordre avant de suivre la même voie de pleine voie."]
  - [Rencontre de trains, Deux trains opposés passent sur des voies parallèles en pleine voie.]
  - [Marche (horaire d’un convoi), Les données d’horaire qu’il faut pour conduire un convoi.]
  - [Tableau des parcours, Les données de ligne qu’il faut pour conduire un train ou une manœuvre.]
  - [Données des parcours, "Longueur, vitesse et déclivité des tronçons ; position et longueur d’objets tels que gares, tunnels, ponts, passages à niveau, sections de protection."]
  - [Données du train (définition), "Longueur, vitesse maximale, rapport de freinage, etc., qu’en général le mécanicien saisit avant de partir."]
  - [Déclivité, "Pente ou rampe, en ‰."]
  - [Forte pente, Tronçon que sa pente et sa longueur soumettent à des règles particulières.]
