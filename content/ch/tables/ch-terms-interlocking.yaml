id: ch-terms-interlocking
title: "Définitions : installations de sécurité"
topic: infrastructure
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Installation de sécurité, Commande et protège trains et manœuvres.]
  - [Appareil d’enclenchement, Protège techniquement les parcours des convois.]
  - ["Parcours, itinéraire", Le parcours est le chemin d’un convoi. L’itinéraire est un parcours que l’appareil d’enclenchement protège d’une origine à un but.]
  - [Block (de ligne), Partie de l’appareil d’enclenchement qui protège un train des trains de même sens ou de sens contraire.]
  - [Canton de block, "Va d’un signal principal au suivant, quand le block les lie."]
  - [Dispositif de contrôle de l’état libre de la voie (ELV), Vérifie qu’aucun véhicule ferroviaire n’est sur un tronçon.]
  - [Commande de secours, "En dérangement ou en urgence, permet d’agir sur l’installation de sécurité ou d’en lever certaines dépendances."]
  - [Tronçon en dérangement, "Parcours touché par un élément dérangé, ou contenant un élément rétabli par commande de secours. Il couvre l’itinéraire normalement possible sans elle. Le chef-circulation doit le fixer pour chaque convoi."]
  - [Protéger (à l’installation de sécurité), "Y empêcher tout mouvement involontaire vers une partie momentanément impraticable, en tout ou en partie."]
  - [Check-list circulation (CL-C), "Déroulement obligatoire, propre à l’installation, pour traiter un dérangement ou protéger."]
  - [Contrôle de la marche des trains, "Équipement qui aide à respecter signaux et vitesses maximales, ou agit sur les véhicules."]
  - [Balise (dans la voie), Support de données par lequel voie et véhicule échangent des informations.]
  - [Installation de passage à niveau surveillée, "Protège un ou plusieurs passages. Côté rail, elle est couverte par un signal principal, un feu de contrôle, un signal de barrage ou nain, ou le contrôle de la marche des trains."]
  - [Installation de passage à niveau à sécurité intrinsèque, "Autonome, sans protection côté rail."]
  - [Imbrication, "Entre une protection côté rail et ses passages à niveau surveillés s’intercale une installation à sécurité intrinsèque, ou la protection d’autres passages surveillés."]
  - [Installation de régulation du trafic, "Règle le rail par des signaux pour chemins de fer routiers, et la route par des feux."]
