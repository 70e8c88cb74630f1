- id: ch-rear-cab-on-cab-signalling
  title: Cabine de queue et signalisation en cabine
  topic: formation
  cites: [cff-5.1:1.2]
  keywords: [cabine arrière, ETCS Level 2, voiture de commande, queue du train]
  text: |-
    Pour parcourir une ligne à signalisation en cabine, le mécanicien doit savoir si son train se termine par une cabine entièrement fonctionnelle.

- id: ch-pantograph-choice
  title: Quel pantographe lever
  topic: formation
  cites: [cff-5.1:1.3.1, cff-5.1:1.3.2, cff-5.1:1.3.3]
  keywords: [panto, pointe avant, pointe arrière, unijambiste, voiture panoramique, vitre frontale, quel pantographe lever, deuxième locomotive derrière]
  text: |-
    Un pantographe unijambiste s’utilise dans les deux sens : « pointe avant » quand son articulation est dirigée dans le sens de la marche, « pointe arrière » dans le cas contraire.
    Un véhicule moteur à deux pantographes doit lever celui de l’avant s’il est directement suivi :
    - d’un véhicule à vitre frontale, véhicule moteur ou voiture de commande ;
    - d’une voiture panoramique ;
    - d’un wagon transportant des automobiles.
    Quand les pantographes obligent à rouler moins vite que d’ordinaire, le mécanicien en avise le chef-circulation.

- id: ch-pilot-engine-unstaffed-train
  title: Renfort en tête d’un train non accompagné
  topic: formation
  cites: [cff-5.1:1.4]
  keywords: [double traction, locomotive de renfort, deux mécaniciens, sans accompagnateur]
  text: |-
    Un train de voyageurs non accompagné peut recevoir un renfort en tête. Les mécaniciens s’entendent alors sur leurs tâches de circulation.

- id: ch-towed-traction-units
  title: "Véhicule moteur remorqué : définition, place"
  topic: formation
  cites: [cff-5.1:2, cff-5.1:2.2.1, cff-5.1:2.2.2]
  keywords: [remorquage, classement, nombre d’essieux, train de locomotives, véhicule intermédiaire]
  tables: [ch-towed-unit-position, ch-towed-unit-count]
  text: |-
    Un véhicule moteur compte comme remorqué dans deux cas :
    - il est hors d’état de travailler et a été préparé pour le remorquage ;
    - il est commuté en voiture de commande ou en véhicule intermédiaire.
    Sa place dépend de son genre et de son poids, sauf dans un train de locomotives, où elle est libre. Le nombre admis dépend de la catégorie du train.
    Non homologué pour le réseau, un véhicule moteur ou une machine de chantier est un transport exceptionnel. Fait exception le véhicule moteur à numéro UIC de 12 chiffres, si ce numéro porte 85 en 3e et 4e position ou si sa grille UIC porte « CH ».

- id: ch-closed-coaches
  title: Voitures fermées et autres véhicules
  topic: formation
  cites: [cff-5.1:4.1, cff-5.1:4.1.1, cff-5.1:4.2]
  keywords: [voiture condamnée, affluence, voyageurs debout, classement, train de voyageurs]
  text: |-
    Les voitures fermées vont si possible en queue, et leur présence doit être signalée au mécanicien. Dans la mesure du possible, un marquage bien visible les indique aux voyageurs.
    Un groupe de voitures fermées n’a pas besoin d’accompagnement, même si le train n’en a aucun.
    En cas de forte affluence, on les ouvre assez tôt pour que personne ne doive rester debout.
    Les véhicules qui ne servent pas au transport de voyageurs vont en queue. Une autre place n’est admise que s’ils ont toutes les liaisons nécessaires.

- id: ch-nba-required
  title: Où le NBA ou le NBÜ est obligatoire
  topic: formation
  cites: [cff-5.1:5, cff-5.1:5.1, cff-5.1:5.2]
  keywords: [demande de freinage d’urgence, pontage du frein d’urgence, Annemasse, inscription NBÜ, lignes où le pontage du frein d’urgence est obligatoire]
  text: |-
    En principe, NBA et NBÜ sont enclenchés et contrôlés. Après un test manqué, le NBA doit être désactivé si le véhicule a un interrupteur d’isolement. Le livret de matériel roulant complète ces règles pour les rames automotrices et les trains-navettes.
    Avec des voyageurs, l’un des deux dispositifs est exigé sur ces tronçons :
    - NBS ;
    - LBT, GBT et CBT ;
    - Genève / Châtelaine – Annemasse.
    L’inscription NBÜ ne dit pas quel système est monté : tout véhicule homologué pour l’Allemagne la porte, même avec un NBA.

- id: ch-base-tunnel-cable-check
  title: Contrôle du câble UIC pour les tunnels de base
  topic: formation
  cites: [cff-5.1:7.6]
  keywords: [contrôle de liaison, haut-parleurs, poste de communication, LBT, GBT, CBT]
  text: |-
    Sur un train-navette ou un train tracté, l’accompagnateur contrôle le câble UIC en appelant le mécanicien du poste de communication le plus éloigné. Il le fait :
    - chaque jour, à la première mise en service ;
    - sur les véhicules qui viennent d’être ajoutés ;
    - quand le train est resté immobilisé plus de 2 heures.
    Sans liaison, l’accès au tunnel est soumis à des conditions : suivre la procédure d’accès aux tunnels de base.

- id: ch-modified-vehicles
  title: Véhicule modifié, pas encore autorisé
  topic: formation
  cites: [cff-5.1:8]
  keywords: [modifications essentielles, autorisation d’exploitation, transformation, remorquage]
  text: |-
    Après des modifications essentielles, et tant que son autorisation d’exploitation manque, un véhicule ne se déplace que remorqué, en train comme en manœuvre.
    Ses composants non autorisés doivent être isolés, à la fois électriquement et pneumatiquement.

- id: ch-coupling-load-rules
  title: Charge des attelages et tolérance
  topic: formation
  cites: [cff-5.1:10.2, cff-5.1:10.2.1, cff-5.1:10.1.1]
  keywords: [charge remorquée maximale, poids du train, tonnage, rampe, 6/10, surcharge]
  tables: [ch-coupling-load]
  text: |-
    La charge des attelages est la plus grande charge remorquée que les appareils de traction supportent sur une déclivité donnée. Elle découle de la somme des résistances à l’avancement, qui dépendent de la déclivité, de la vitesse et du poids.
    Deux limites s’ajoutent au tableau :
    - trains de voyageurs : 2000 t ;
    - véhicules moteurs marqués 6/10 en tête de leur tableau des charges normales : 1200 t, et jamais plus de 60 % de la charge d’attelage la plus élevée.
    Un dépassement des charges de 15 t au plus est toléré.

- id: ch-normal-load
  title: Charge normale et charge normale augmentée
  topic: formation
  cites: [cff-5.1:10.3, cff-5.1:10.3.1, cff-5.1:10.3.2, cff-5.1:10.4]
  keywords: [tableau des charges, charge remorquée, rampe maximale, tonnage, RADN]
  text: |-
    La charge normale est ce qu’un véhicule moteur peut remorquer, vu l’échauffement de ses moteurs de traction et la déclivité de la ligne selon le RADN. Son livret de matériel roulant la donne par rampe.
    - Entre deux rampes du tableau, on prend la moyenne.
    - En pente, on prend la valeur de 0 ‰.
    Ce livret fixe aussi la rampe maximale à respecter avec des moteurs isolés ou en marche remorquée.
    La charge normale augmentée ne vaut que pour un véhicule moteur intact ; elle tient compte de l’échauffement sur un tronçon prolongé. Elle est permise sur les tronçons et aux conditions du chiffre « Charges normales augmentées » du livret, sans avis au chef-circulation. On évite alors autant que possible de s’arrêter en rampe.

- id: ch-reduced-load-example
  title: Exemple de charge normale réduite
  topic: formation
  cites: [cff-5.1:10.5.2, cff-5.1:10.5.1]
  keywords: [bogie isolé, Re 460, Kandersteg, surcharge, calcul]
  text: |-
    Un train-navette Bern – Brig, détourné par Kandersteg, a un bogie de sa Re 460 isolé. Il remorque 550 t : 335 t de rame et un module de 215 t.
    - Sur la rampe déterminante de 27 ‰, la charge normale est de 650 t. La charge augmentée de 700 t ne compte plus.
    - Avec deux moteurs sur quatre, il reste 325 t, soit 340 t avec les 15 t de tolérance.
    - Le train a donc 210 t de trop.
    Il faut laisser le module à Spiez, ou prendre un renfort en tête jusqu’à Kandersteg.
