id: ch-terms-movements
title: "Définitions : trains et manœuvres"
topic: running
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, différence, Definition, Bedeutung, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Convoi, Tout train ou mouvement de manœuvre.]
  - ["Circulation ordinaire : régulière ou facultative", "Régulière : roule tous les jours ou à jours fixes, sans annonce. Facultative : seulement au besoin, sur annonce."]
  - [Circulation spéciale, "Roule sur annonce, avec une marche faite pour elle."]
  - [Train (au sens des PCT), "Un ou plusieurs véhicules moteurs, avec ou sans autres véhicules, allant en pleine voie ou roulant comme tramway. Il est train de sa prise en charge sur la voie de départ à son arrivée à destination, manœuvres exceptées."]
  - [Circulation de train, "Trajet en gare et en pleine voie sous la protection et la conduite de signaux principaux, ou train en exploitation des tramways."]
  - [Types de train, "Selon l’usage principal : de voyageurs ; de marchandises (aussi animaux et wagons vides) ; de service."]
  - [Mouvement de manœuvre, "Tout déplacement qui ne peut pas se faire comme circulation de train : en gare, atelier, dépôt, voie de raccordement, pleine voie ou tramway."]
  - [Course de manœuvre, "Manœuvre de véhicules moteurs, seuls ou attelés, avec ou sans charge."]
  - [Laisser-couler, Les véhicules descendent d’eux-mêmes une bosse de débranchement ou une pente.]
  - ["Lancer, lancée", "La course de manœuvre pousse des véhicules non attelés, puis s’arrête. Ceux qui continuent seuls forment la lancée."]
  - [Conduire de manière directe, Le mécanicien conduit et regarde lui-même signaux et parcours.]
  - [Conduire de manière indirecte, Le mécanicien conduit sans voir signaux ni parcours ; une autre personne les observe en tête.]
  - [Exploitation ferroviaire, "Sous l’un de ces champs d’application partiels : manœuvres seules, signalisation extérieure (réseau interopérable ou non), circulation sans signaux avec assentiment."]
  - [Exploitation des tramways, Sous le champ d’application partiel Tramway.]
  - [Exploitation des chemins de fer, Englobe l’exploitation ferroviaire et celle des tramways.]
