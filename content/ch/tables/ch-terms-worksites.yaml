id: ch-terms-worksites
title: "Définitions : chantiers et abords des voies"
topic: works
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, Baustelle, cantiere]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Abords des voies, "Espace sous, près ou au-dessus d’une voie où des véhicules en marche menacent les personnes, avec celui des lignes de contact et de leur alimentation. Sa largeur se fixe chaque fois selon la zone de danger, qui dépend de la vitesse."]
  - [Travaux sur et aux abords des voies, "Toute activité à cet endroit, même mesurer, contrôler, nettoyer ou dépanner. N’en sont pas : manœuvre, formation et circulation des trains, trajet vers ou depuis un lieu de travail."]
  - [Chantier, "Lieu des travaux, aux abords des voies ou juste à côté."]
  - [Voie en travaux, "Voie ou aiguille où l’on travaille, dessus ou aux abords, et qui demande des mesures d’alarme."]
  - [Interdire une voie, Fermer une voie ou une aiguille pour des travaux. Les trains ne peuvent plus l’emprunter.]
  - [Annoncer une voie ou une aiguille praticable, "Un chantier déclare, pour son propre secteur, qu’on peut de nouveau y rouler."]
  - [Zone intermédiaire de sécurité, "Place entre deux voies, ou voie et obstacle fixe, où se tenir ou travailler près des véhicules sans mesure spéciale. Elle existe : sur un chemin latéral, entre voies secondaires, là où elle est signalée, ou prévue par les prescriptions d’exploitation du gestionnaire ou par le DISPO."]
  - [Chemin latéral, "Chemin hors tunnel, reconnaissable à son sol sans ballast (gravier fin, sable, asphalte), où l’on peut se tenir ou travailler."]
  - [Dégagement de sécurité, Refuge choisi d’avance pour les personnes menacées.]
  - [Barrage (de chantier), Construction stable qui évite d’entrer par mégarde dans la zone de danger.]
  - [Équipement de travail, "Ce qui sert aux travaux : véhicules, machines, outils, matériaux."]
