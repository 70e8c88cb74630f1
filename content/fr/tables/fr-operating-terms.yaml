id: fr-operating-terms
title: Termes d’exploitation de la STI OPE
topic: general
cites: [ope-a:4.2]
keywords: [définition, glossaire, vocabulaire ERTMS]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Sens}
rows:
  - [Acquittement, Réponse par laquelle le conducteur confirme au bord avoir reçu une information]
  - [Autorisation de mouvement d’un train, "Un signal ouvert, une MA, ou une IE pour partir, franchir un EOA ou repartir après un train trip"]
  - [Bord ETCS, Ce que le véhicule porte de l’ETCS]
  - [Catégorie d’exploitation ETCS, Caractéristiques techniques ou d’exploitation qui valent au train un profil de vitesse donné]
  - [Données de train (ETCS), Les valeurs qui caractérisent un train]
  - [Double traction (tandem), "Engins accouplés mécaniquement et pneumatiquement, mais pas électriquement, chacun avec son conducteur"]
  - [Immobilisation des véhicules, Ce que l’on fait pour qu’ils ne se mettent pas à rouler d’eux-mêmes]
  - [Livret de ligne, Ce que le conducteur doit savoir des lignes parcourues et de leurs installations]
  - [Manœuvre en ETCS, "Déplacement de véhicules sans données de train, commandé par des ordres de manœuvre"]
  - [Message textuel, Ce que le DMI affiche en toutes lettres]
  - [Ordre d’arrêt d’urgence, Ordre ETCS qui freine le train au maximum jusqu’à l’arrêt]
  - [Passage de frontière, Lieu où un train quitte le réseau d’un État membre pour celui d’un autre]
  - [Préparateur du train (STI OPE), L’agent qui répond de la préparation]
  - [Refoulement, Mouvement où le conducteur n’est pas dans la cabine avant du véhicule de tête]
  - [Repère d’arrêt ETCS, "Tableau de la norme EN 16494 qui marque un EOA possible, et où un train sans MA doit s’arrêter"]
  - [Repère de position ETCS, "Tableau de la norme EN 16494 qui marque un EOA possible, en fin de canton par exemple"]
  - [Révocation d’une MA, Reprendre une MA déjà donnée]
  - [Signal ouvert (STI OPE), Toute indication qui laisse franchir le signal]
  - [Train trip, "Freinage d’urgence de l’ETCS, que rien ne peut annuler avant l’arrêt"]
  - ["Transition, point de transition", "Passage contrôlé d’un niveau ETCS à un autre, et l’endroit où il se fait"]
  - [Zone d’arrêt non souhaité, "Zone, fixée par le gestionnaire d’infrastructure, où un arrêt peut être dangereux ou mal placé"]
  - [Zone de refoulement d’urgence, Zone où il est permis de refouler en mode RV]
