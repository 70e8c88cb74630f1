id: ch-shunting-speed-limits
title: Vitesses maximales de manœuvre selon les PCT
topic: shunting
cites: [pct-4:3.6.2, pct-4:3.6.3, pct-4:3.6.4, pct-4:3.6.5, pct-4:3.6.1, pct-4:1.8.1, cff-4.3:2.1, cff-4.3:1.1]
keywords: [vmax, à quelle vitesse manœuvrer, Rangiergeschwindigkeit, Höchstgeschwindigkeit, Anschlussgleis, velocità di manovra]
columns:
  - {key: case, label: Cas de manœuvre}
  - {key: speed, label: Vitesse maximale, literal: true}
rows:
  - ["En gare, en général", 30 km/h]
  - ["Sommet de la bosse, au passage du véhicule moteur", 15 km/h]
  - ["En gare, pousse non accompagnée, cabine à 40 m au plus de la tête", 10 km/h]
  - ["En gare, conduite directe depuis la cabine arrière", 10 km/h]
  - ["En gare, plus de véhicules non freinés que freinés à l’air, hors débranchement", 10 km/h]
  - ["Sans frein à air automatique, ou si le travail ne permet pas de bien l’utiliser", 10 km/h]
  - ["Voie de chargement noyée dans le sol, ou voie que des voyageurs peuvent traverser", 10 km/h]
  - ["Véhicule routier, avec le frein à air des wagons", 10 km/h]
  - ["Pousse sur la bosse de débranchement ; si elle est informatisée, le maximum dépend de l’ordinateur", 6 km/h]
  - ["Dépôt, remise, installation d’entretien, halle de transbordement", 5 km/h]
  - ["Plaque tournante, chariot transbordeur, courbe à rail à gorge et rail de roulement", 5 km/h]
  - ["Prolonge, à bras, engin mécanique, ou véhicule routier sans le frein à air des wagons", 5 km/h]
  - ["En gare, pousse non accompagnée, cabine à plus de 40 m et jusqu’à 100 m de la tête", 5 km/h]
  - ["En pleine voie, en général", 60 km/h]
  - ["En pleine voie, sur les aiguilles", 40 km/h]
  - ["En pleine voie, avec des wagons sans organes de choc et de traction normaux", 40 km/h]
  - ["En pleine voie, pousse non accompagnée, ou conduite indirecte sans liaison en phonie", 30 km/h]
  - [Voie de raccordement, 10 km/h]
notes:
  - Adapter la vitesse à la vue, aux lieux et aux freins, pour s’arrêter à l’endroit voulu. Des limites locales peuvent être plus basses.
  - En gare, si les deux voies voisines sont libres, les PCT permettent 40 km/h pour un lancer, ou pour une course sans aiguille ni télécommande, au parcours dégagé, cabine en tête et toute freinée à l’air. Le livret des CFF exclut cette exception.
  - Le livret des CFF interdit la pousse non accompagnée. Une locomotive n’y est conduite de la cabine arrière que pour accoster.
  - La vitesse de la pleine voie commence et finit au signal d’entrée, à défaut à l’aiguille d’entrée. Le calcul de freinage et les tableaux des parcours peuvent l’abaisser.
  - Sur un raccordement, les vitesses supérieures et les zones de chemin de fer routier figurent dans les prescriptions d’exploitation du gestionnaire de l’infrastructure.
