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
  - [Double traction (tandem), "Engins accouplés mécaniquement et pneumatiquement, mais pas électriquement, chacun avec son conducteur"]
  - [Livret de ligne, Ce que le conducteur doit savoir des lignes parcourues et de leurs installations]
  - [Manœuvre en ETCS, "Déplacement de véhicules sans données de train, commandé par des ordres de manœuvre"]
  - [Numéro fonctionnel, "Numéro GSM-R qui désigne une fonction, et non un appareil. L’enregistrement lie pour un temps le numéro de téléphone au numéro du train"]
  - [Ordre d’arrêt d’urgence, Ordre ETCS qui freine le train au maximum jusqu’à l’arrêt]
  - [Refoulement, Mouvement où le conducteur n’est pas dans la cabine avant du véhicule de tête]
  - [Train trip, "Freinage d’urgence de l’ETCS, que rien ne peut annuler avant l’arrêt"]
  - [Vitesse permise, La plus haute vitesse sans alerte ni freinage de l’ETCS]
