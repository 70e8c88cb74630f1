- id: ch-hump-starting
  title: "Débranchement : demande, assentiment, annonces"
  topic: shunting
  cites: [pct-4:6.4, pct-4:6.5, pct-4:6.1]
  keywords: [triage, bosse, dos d’âne, Ablaufbetrieb, Gleisbremse, servizio di lancio]
  text: |-
    Le chef de manœuvre demande le débranchement. Le chef-circulation vérifie autant que possible que la zone est libre, commute l’enclenchement et donne l’assentiment. Le chef de manœuvre contrôle que ce régime est enclenché.
    Sans automatisation complète, le chef de manœuvre dit avant chaque coulée, aux aiguilleurs et aux sabotiers, sa voie et les wagons qui demandent 2 sabots d’arrêt.
    Tous les participants doivent observer la zone autant qu’ils le peuvent. Une aiguille peut tourner devant des wagons qui approchent s’il est certain qu’elle finira sa course à temps.
    Le gestionnaire de l’infrastructure règle les installations à freins de voie, avec chariots transporteurs ou sabots.

- id: ch-hump-uncoupling
  title: "Débranchement : détendre et dételer"
  topic: shunting
  cites: [pct-4:6.2, pct-4:6.6]
  keywords: [bosse, triage, Langmachen, Entkupplungsstange, sella di lancio]
  text: |-
    Assurer les wagons contre la dérive avant de détendre les attelages entre les coulées et de desserrer les freins. Ranger sur leur support les boyaux qui risquent d’être abîmés.
    À la bosse, on décroche à la perche pendant la pousse. Pour dételer à bras, arrêter le mouvement, et n’entrer entre les wagons qu’à l’arrêt complet.
    Il n’est pas nécessaire de raccrocher ensuite les attelages à leur support.

- id: ch-hump-unbraked-load
  title: "Débranchement : charge non freinée"
  topic: shunting
  cites: [pct-4:6.3]
  keywords: [triage, Verzicht auf die Luftbremse, Ablaufanlage, rinuncia al freno ad aria]
  text: |-
    Au débranchement, la charge remorquée non freinée pèse au plus 10 fois le véhicule moteur sur ou vers 0 à 6 ‰, 5 fois de 7 à 15 ‰, 2 fois de 16 à 30 ‰.
    Cela vaut pour amener la charge à la voie de débranchement : depuis les voies de formation et de direction, même par la bosse, pour un laisser-couler imminent ; ou pour la garer en attendant.

- id: ch-hump-protection
  title: "Débranchement : fin des voies, coulée arrêtée trop tôt"
  topic: shunting
  cites: [pct-4:6.7, pct-4:6.8]
  keywords: [triage, wagon resté court, Stangenhemmschuh, Richtungsgleis, binario di direzione]
  text: |-
    Le bout de chaque voie qui reçoit des coulées doit porter un sabot d’arrêt à tige, ou 2 sabots.
    Dans les voies de direction, le panneau de mise en garde pour sabots est facultatif : le chef de manœuvre doit supposer que les wagons sont sur sabots, et agir en conséquence.
    Une coulée arrêtée trop tôt peut être accostée sans être assurée, si le parcours est établi vers sa voie et qu’en roulant elle ne peut ni tamponner, ni quitter le parcours protégé, ni menacer personne.
