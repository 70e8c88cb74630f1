- id: ch-no-unaccompanied-propelling
  title: Pousse non accompagnée interdite
  topic: shunting
  cites: [cff-4.3:1.1]
  keywords: [refouler seul, cabine avant, cabine arrière, changer de cabine, accostage, reculer]
  text: |-
    Aucune pousse non accompagnée n’est admise.
    - Rame automotrice : conduire depuis la cabine avant.
    - Locomotive : conduire depuis la cabine avant, sauf pour accoster.

- id: ch-coupling-bars
  title: Barres d’attelage admises
  topic: shunting
  cites: [cff-4.3:1.3]
  keywords: [flèche d’attelage, arceau de sécurité, décrochement, barre]
  text: |-
    Une barre d’attelage n’est admise que si elle est assurée contre le décrochement. Son arceau de sécurité se place sous le crochet du véhicule attelé.

- id: ch-shunting-speed
  title: Vitesse de manœuvre en gare
  topic: shunting
  cites: [cff-4.3:2.1, cff-1.0:1.6, pct-4:3.6.1, pct-4:3.6.2, pct-4:3.6.3]
  keywords: [vitesse maximale, vmax, course de manœuvre, 30 km/h, exception en gare, dépôt]
  text: |-
    En gare, la manœuvre ne dépasse jamais 30 km/h. L’exception des PCT qui permet 40 km/h ne s’applique pas.
    Entreprises concernées, pour leur personnel comme pour leurs courses : CFF Voyageurs, SOB, Thurbo, Tilo, RegionAlps et SBB GmbH.
    Adapter la vitesse à la visibilité, aux lieux et aux freins. Les limites plus basses, locales ou des PCT, demeurent, notamment :
    - 10 km/h en conduite directe depuis la cabine arrière ;
    - 10 km/h si les véhicules non freinés sont plus nombreux que ceux freinés à l’air, hors installations de débranchement ;
    - 10 km/h sur les voies que des voyageurs peuvent traverser, et là où une voie de chargement est intégrée au sol ;
    - 5 km/h dans les dépôts, remises, installations d’entretien et halles de transbordement, avec arrêt de sécurité avant d’entrer ou de sortir ;
    - 5 km/h sur les plaques tournantes, les chariots transbordeurs et dans les courbes à rail à gorge.
