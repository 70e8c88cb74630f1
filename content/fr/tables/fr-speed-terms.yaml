id: fr-speed-terms
title: Vitesses définies par la STI OPE
topic: etcs
cites: [ope-a:4.2]
keywords: [définition, glossaire, applicable speed limit]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Sens}
rows:
  - [Vitesse limite applicable en mode SR, "La plus basse de celles du mode SR, du train, de l’horaire ou du livret de ligne, d’une IE, et des limitations temporaires transmises autrement"]
  - [Vitesse maximale du mode SR ou RV, Celle que le sol ETCS donne pour ce mode]
  - [Vitesse de l’Override, Le plafond tant que cette fonction est active]
  - [Vitesse d’approche (release speed), Le plafond pour arriver au bout de la MA]
  - [Limitation temporaire de vitesse (STI OPE), Vitesse de la ligne abaissée pour un temps]
  - [Vitesse permise, La plus haute vitesse sans alerte ni freinage de l’ETCS]
