id: ch-traction-damage-speeds
title: Avaries mécaniques des véhicules moteurs
topic: vehicle
cites: [cff-9.11:3.1, cff-9.11:3.1.1]
keywords: [vitesse maximale, ressort, chandelle, boîte chaude, pantographe, bielles, bandage, chasse-corps]
columns:
  - {key: damage, label: Avarie}
  - {key: case, label: Cas ou mesure}
  - {key: speed, label: Vitesse maximale}
rows:
  - ["Ressorts hélicoïdaux, à une ou plusieurs boîtes d’essieu", Un ressort cassé, 100 km/h]
  - ["Ressorts hélicoïdaux, à une ou plusieurs boîtes d’essieu", Les deux cassés, 60 km/h]
  - [Ressort ou chandelle de suspension cassé, "Essieu avant libre dans son jeu, ou boîtes pas calées", 30 km/h]
  - [Ressort ou chandelle de suspension cassé, "Essieu avant gêné dans son jeu, et boîtes pas calées", 15 km/h]
  - [Boîte chaude, Dès le constat, 30 km/h]
  - [Pantographe endommagé, Attaché en bas à titre provisoire, 80 km/h]
  - [Pantographe endommagé, Assuré en bas par un centre d’entretien, Selon l’« Avis au personnel des locomotives »]
  - [Bielles démontées (motrices ou d’accouplement), Frein de l’essieu moteur paralysé, 40 km/h]
  - [Chasse-corps, À moins de 80 mm du rail, Marche interdite]
  - [Bandage disloqué ou déplacé, Risque de glisser de côté ou de quitter la roue, Marche interdite]
  - [Bandage disloqué ou déplacé, Sans ce risque ; moteur de traction et frein de l’essieu isolés, 30 km/h]
  - [Bandage disloqué ou déplacé, "Sans ce risque ; remorqué après contrôle en installation d’entretien, frein de l’essieu paralysé", 60 km/h]
notes:
  - Les restrictions propres à chaque type figurent au livret de matériel roulant ou au manuel d’utilisation.
doubt: Les boîtes d’essieu « pas calées » figurent à la fois pour 30 km/h et pour 15 km/h. Si le jeu de l’essieu avant est entravé, ou dans le doute, retenir 15 km/h.
