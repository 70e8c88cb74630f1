- id: ch-foreign-brake-rules
  title: Règles de freinage à la frontière
  topic: brakes
  cites: [cff-5.3:1.1]
  keywords: [train international, ETF étrangère, zone frontalière, essai des freins, bulletin étranger]
  text: |-
    Près de la frontière, un train international peut suivre les règles de freinage de l’ETF étrangère, même là où CFF Production Voyageurs répond de la sécurité. Cela vaut en particulier pour le genre et l’étendue des essais des freins et des bulletins.
    - Train entrant en Suisse : les règles suisses valent dès que sa formation change dans le domaine des PCT et de leurs dispositions d’exécution.
    - Train sortant de Suisse : celles de l’ETF étrangère valent à partir de son dernier changement de formation dans le domaine des PCT.

- id: ch-brake-weight-to-count
  title: Poids-frein à compter
  topic: brakes
  cites: [cff-5.3:2.1]
  keywords: [R+EP, R+E, R+Mg, frein EP, semelles en fonte grise, 45 ‰, poids-frein V]
  text: |-
    Pour les trains-navettes et les rames automotrices, le livret de matériel roulant dit quels freins comptent en plus (R+EP, R+E, R+Mg). Il donne aussi les poids-frein EP qui ne sont pas inscrits sur les véhicules.
    Un frein R à semelles en fonte grise, commandé selon la vitesse, ne compte que pour son poids-frein V lorsque ces deux conditions sont réunies :
    - la pente dépasse 45 ‰ ;
    - la vitesse maximale autorisée est plus basse que celle où les cylindres de frein passent à la pression renforcée.

- id: ch-towed-unit-brake-weight
  title: Poids-frein d’un véhicule moteur remorqué
  topic: brakes
  cites: [cff-5.3:2.2.1, cff-5.3:2.2.2]
  keywords: [locomotive remorquée, Vst IIId, frein complémentaire, frein R, rapport de freinage partiel]
  text: |-
    Avec la télécommande Vst IIId, le frein R agit et compte si tout ceci est rempli :
    - commutateur du véhicule moteur sur 1/2 ;
    - ligne de commande multiple raccordée ;
    - conduite générale et conduite d’alimentation raccordées ;
    - robinets des réservoirs principaux ouverts.
    Si seule la conduite générale est raccordée :
    - avec un dispositif d’inversion mécanique, compter le frein M, V ou R selon sa position ;
    - sur les autres véhicules moteurs, compter le frein V ;
    - un frein complémentaire n’entre que dans le rapport de freinage partiel.

- id: ch-steep-slope-overview
  title: "Fortes pentes : vue d’ensemble"
  topic: brakes
  cites: [cff-5.3:4.1.1, cff-5.3:4.1.2, cff-5.3:4.1.4]
  keywords: [forte pente, frein E, frein hydrodynamique, courants de Foucault, déclivité]
  tables: [ch-steep-slope-lines, ch-steep-slope-weights]
  text: |-
    Si tous ses véhicules moteurs ont un frein E qui fonctionne, un train emprunte toute forte pente selon son rapport de freinage. Un frein hydrodynamique ou à courants de Foucault vaut un frein E, aussi sur un tracteur.
    Un seul véhicule avec frein E suffit pour en emmener d’autres, remorqués ou sans frein E, dans les limites de poids du tableau.
    Les lignes SOB ont des conditions de plus.

- id: ch-train-category-and-data
  title: Catégorie de train et données à saisir
  topic: brakes
  cites: [cff-5.3:5.4, cff-5.3:5.2, cff-5.3:5.1]
  keywords: [saisie ZUB, saisie ETCS, PASS 3, TILT 6, FP 3, charge par essieu, rapport de freinage différent, train de locomotives, haut le pied, pourcentage affiché différent du calcul, ordinateur de bord, valeurs à saisir dans le ZUB]
  tables: [ch-brake-categories]
  text: |-
    Saisir dans le ZUB et l’ETCS la catégorie de train et de freinage la plus haute que le train atteint réellement, même si le RADN en prévoit une plus basse pour la ligne.
    Si l’ETCS demande la charge par essieu, donner la valeur théorique du tableau pour la catégorie, et non la charge réelle.
    Quand la commande du véhicule et le calcul selon les prescriptions donnent deux rapports de freinage différents, le plus faible fait foi, aussi pour la saisie.
    Un train de locomotives, formé de locomotives et d’automotrices, ne dépasse ni la catégorie R 115 ni 125 km/h. En commande multiple, les instructions d’utilisation peuvent le restreindre encore, par exemple pour la desserte du frein d’une Re 460.

- id: ch-wagon-categories
  title: Wagons dans le train
  topic: formation
  cites: [cff-5.3:5.3.1, cff-5.3:5.3.2, cff-5.3:5.3.3]
  keywords: [wagon-poste, wagon de marchandises, wagon de service, transport d’automobiles, vitesse maximale]
  tables: [ch-wagon-speeds]
  text: |-
    La catégorie de train et la vitesse d’un wagon de marchandises ou de service dépendent des signes de son tableau des charges. Sans signe, il roule en catégorie A, à 80 km/h au plus.
    Les wagons-poste et les wagons pour automobiles ont leurs propres limites, plus basses dans quatre tunnels pour certains wagons sans toit.

- id: ch-train-weight-and-length
  title: Calculer le poids et la longueur du train
  topic: formation
  cites: [cff-5.3:6.1.3, cff-5.3:6.1.1, cff-5.3:6.1.2, cff-5.3:6.1.3.1, cff-5.3:6.1.3.2, cff-5.3:6.1.3.3, cff-5.3:6.1.4]
  keywords: [charge remorquée, poids total, tare, places occupées, tolérance, longueur du train, surcharge]
  tables: [ch-weight-supplements]
  text: |-
    En principe, la charge remorquée est la somme des poids totaux inscrits. Sur une voiture, ce poids comprend déjà un forfait international pour une occupation moyenne.
    Si l’inscription manque, ou si le poids ou le chargement est douteux, prendre les tableaux des véhicules ; à défaut, les valeurs d’un véhicule semblable.
    Si le total dépasse de peu la charge admise, refaire le calcul d’après les places occupées. La tolérance, 15 t au plus, peut alors être utilisée.
    Compter le poids réel du chargement quand il est connu. Sinon, ajouter à la tare les suppléments du tableau.
    La longueur d’un train de voyageurs se tire des prescriptions d’exploitation et des inscriptions des véhicules. Faute d’indication, on peut compter 25 m par locomotive, automotrice ou voiture.

- id: ch-length-and-load-notice
  title: Qui annonce la longueur et le poids
  topic: formation
  cites: [cff-5.3:6.2.1]
  keywords: [avis à quittancer, longueur du train, charge remorquée, gare de rebroussement, préparateur de train]
  text: |-
    À la gare de départ et à chaque rebroussement, la longueur du train en mètres et la charge remorquée sont annoncées contre quittance :
    - train accompagné, sauf rame automotrice : par l’accompagnateur de train ;
    - train de locomotive non accompagné : par le préparateur de train.
    Si la longueur ou le poids change en route, cela revient à l’accompagnateur ou au mécanicien lui-même.

- id: ch-cross-border-brake-sheet
  title: Bulletin de freinage en trafic frontalier
  topic: brakes
  cites: [cff-5.3:6.3, cff-5.3:6.3.1.1, cff-5.3:6.3.1.2]
  keywords: [IBZ, bulletin international, DB, Allemagne, Schaffhausen, Singen, Zurich]
  text: |-
    Un bulletin de freinage international (IBZ) est établi, pour tous les réseaux concernés, par la gare qui forme le train.
    Entre Schaffhausen et Singen, le bulletin suisse est admis pour les trains de voyageurs internationaux. Chaque calcul retient alors le plus faible des poids-frein inscrits près du signe prévu. Pour gagner du temps à Schaffhouse, le mécanicien CFF peut recevoir ce bulletin dès Zurich, pour son collègue de la DB.
    Près de la frontière, les CFF peuvent aussi employer le bulletin de la DB en trafic transfrontalier. Lui aussi peut être remis au mécanicien dès Zurich.
  doubt: Le signe près duquel se lit le poids-frein était une image et manque dans la copie de [5.3]. Consulter l’original, chiffre 6.3.1.1.

- id: ch-permanent-load-sheet
  title: Bulletin de charge permanent
  topic: brakes
  cites: [cff-5.3:6.5.2, cff-5.3:6.5.1]
  keywords: [livret de matériel roulant, train-navette, sans bulletin de freinage, rapport de freinage]
  text: |-
    Le bulletin de charge permanent d’un livret de matériel roulant dispense d’un bulletin de freinage le train-navette qui a la formation et la longueur minimale indiquées.
    Ses rapports de freinage supposent tous les freins en service et en état, les dispositifs d’inversion bien placés et, là où le freinage dépend de la charge, la suspension pneumatique enclenchée.
    Poids et poids-frein varient un peu d’un véhicule à l’autre : le bulletin retient le cas le plus défavorable. Un train pris en charge par le personnel des trains peut circuler d’après ces données.
