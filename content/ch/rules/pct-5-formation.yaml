- id: ch-train-head-and-tail-marking
  title: Signaler la tête et la queue du train
  topic: formation
  cites: [pct-5:1.1]
  keywords: [fanal, lanterne, feux arrière, Schlusslicht, Schlusssignal, Handrückmeldung, fanale di coda]
  text: |-
    La tête et la queue du train doivent porter leurs signaux avant le départ, et le signal d’alerte doit pouvoir être présenté.
    De nuit, sur une ligne sans block ou un tronçon à déblocage manuel, le dernier véhicule doit montrer un feu rouge, fixe ou clignotant, ou deux feux rouges.

- id: ch-train-protection-receiver-in-front
  title: Récepteur du contrôle de la marche des trains en tête
  topic: formation
  cites: [pct-5:1.2]
  keywords: [antenne, ZUB, ETM, véhicule de tête, Empfänger, Antenne, antenna]
  text: |-
    Le premier véhicule doit avoir un récepteur actif du contrôle de la marche des trains, en conduite directe comme en conduite indirecte.
    Par exception, le gestionnaire de l’infrastructure peut fixer une distance maximale entre ce récepteur et le tampon ou l’attelage de tête. L’entreprise de transport doit la reprendre dans ses prescriptions.
    Si cette distance ne peut pas être tenue, le contrôle de la marche des trains est réputé insuffisant.

- id: ch-direct-driving-conditions
  title: Conduite directe d’un train
  topic: formation
  cites: [pct-5:1.2.1]
  keywords: [visibilité, sifflet, cabine de tête, freie Sicht, direkt geführt, visuale libera]
  text: |-
    La conduite directe d’un train se fait d’un seul endroit, et le mécanicien doit y réunir quatre conditions :
    - voir sans cesse et sans gêne le parcours et les signaux ;
    - desservir le frein automatique ;
    - pouvoir donner des signaux d’avertissement ;
    - avoir sous la main les moyens de signalisation prescrits.

- id: ch-indirect-driving-of-trains
  title: "Conduite indirecte d’un train : vitesse et conditions"
  topic: formation
  cites: [pct-5:3.7.4, pct-5:1.2.2]
  keywords: [train refoulé, train poussé, radio, pilote, geschobener Zug, indirekt geführt, Funk, treno spinto]
  text: |-
    Un train en conduite indirecte roule à 30 km/h au plus, ou à 60 km/h au plus si la personne en tête est en liaison en phonie avec le mécanicien.
    La conduite est indirecte dès que le mécanicien ne voit pas librement le parcours et les signaux.
    La conduite indirecte n’est permise que sur autorisation du gestionnaire de l’infrastructure, ou lors d’un dérangement.
    Le personnel roulant doit en être avisé ; la marche du train peut aussi la prescrire.
    La personne qui conduit indirectement doit se placer là où elle voit parfaitement le parcours et les signaux.

- id: ch-traction-unit-positions
  title: "Place des véhicules moteurs : renfort en tête ou intercalé"
  topic: formation
  cites: [pct-5:1.3.1, pct-5:1.3.4, pct-5:1.3.5, pct-5:1.3.6]
  keywords: [double traction, locomotive intercalée, unité multiple, Vorspann, Zwischenlok, Doppeltraktion, doppia trazione]
  text: |-
    Sauf télécommande, les véhicules moteurs vont en règle générale en tête. Attelés entre eux en commande multiple, ils comptent pour un seul. À crémaillère, l’entreprise fixe leur place d’après leur homologation.
    Renfort en tête : plusieurs véhicules moteurs en tête, chacun desservi séparément. Le premier mène le train.
    Renfort intercalé : un véhicule moteur en service, desservi séparément, au milieu du convoi. Il doit être placé de manière à ne transmettre aucun effort de pousse.
    Un véhicule moteur en service peut être acheminé dans le convoi ou en queue s’il ne meut que son propre poids. S’il doit en mouvoir plus, les règles du renfort en queue ou intercalé s’appliquent.

- id: ch-banking-engine
  title: Renfort en queue
  topic: formation
  cites: [pct-5:1.3.3, pct-5:1.3.2]
  keywords: [locomotive de pousse, pousseur, loc Q, Schiebelok, nachschieben, locomotiva di spinta]
  text: |-
    Le véhicule moteur de renfort en queue doit être attelé. Le gestionnaire de l’infrastructure peut régler autrement deux cas : le renfort quitte le train en route, ou le pousse jusque sous la ligne de contact enclenchée du tronçon voisin.
    On parle de renfort en queue quand un véhicule moteur desservi séparément pousse un train conduit de manière directe.
    D’autres véhicules peuvent suivre le renfort en queue.
    Le gestionnaire de l’infrastructure fixe les efforts de pousse admis ; l’entreprise de transport règle leur application et l’emploi du renfort.

- id: ch-vehicles-admitted-in-trains
  title: Véhicules admis dans un train, et leur place
  topic: formation
  cites: [pct-5:1.4.1, pct-5:1.4.2, pct-5:1.4.5]
  keywords: [incorporer, classement, composition, Schlussläufer, Kleinwagen, Schadenzettel, Ablaufberg, veicolo accodato]
  text: |-
    Un véhicule n’entre dans un train que si sa construction et son chargement s’y prêtent. Les wagonnets sont exclus.
    Un véhicule endommagé ou déraillé doit d’abord être visité et libéré par le service technique.
    Il faut respecter les limites du tronçon (poids par essieu et par mètre, gabarit), la vitesse du véhicule (construction, empattement, poids, inscriptions, étiquette d’avarie) et les conditions d’un transport exceptionnel.
    L’entreprise règle le classement en queue et le transfert des véhicules moteurs remorqués ou avariés.
    Dans un train de marchandises, une voiture occupée par des voyageurs doit suivre immédiatement le véhicule moteur.
    Ne se classent pas librement, et doivent être signalés : wagons lourds ou légers, véhicules à mettre en queue ou interdits de bosse de débranchement.

- id: ch-dangerous-goods-in-trains
  title: Wagons de marchandises dangereuses dans le train
  topic: formation
  cites: [pct-5:1.4.3]
  keywords: [citerne, explosifs, matières dangereuses, wagon tampon, Placard, Kesselwagen, Schutzwagen, carro cisterna, place d’un wagon-citerne dans le train]
  doubt: Les PCT ne chiffrent pas la distance de protection, et le RID n’est pas disponible ici.
  text: |-
    Un wagon à plaques-étiquettes RID 1 à 9, ou un wagon ouvert dont le chargement les porte, ne circule que dans un train de marchandises.
    Une distance de protection doit y séparer les marchandises dangereuses des voitures occupées par des voyageurs.
    Avec les plaques-étiquettes 1, 1.5 ou 1.6, sur le wagon ou son chargement découvert, la distance de protection du RID est exigée.
    Le mécanicien doit apprendre avant le départ que son train contient des marchandises dangereuses : après la préparation, puis à chaque changement de composition.
    L’entreprise de transport fixe la forme de cet avis, et conforme ses prescriptions à la RSD et au RID.

- id: ch-exceptional-transport
  title: Transport exceptionnel
  topic: formation
  cites: [pct-5:1.4.4, pct-5:3.7.4]
  keywords: [hors gabarit, convoi spécial, TE, Lademassüberschreitung, aS, fuori sagoma]
  text: |-
    Un transport exceptionnel est un véhicule, chargé ou non, dont les dimensions (gabarit dépassé), le poids ou la constitution imposent des conditions techniques ou d’exploitation particulières.
    Ces conditions doivent être données chaque fois au personnel concerné par un ordre à protocoler.
    Le gestionnaire de l’infrastructure et l’entreprise de transport règlent le traitement de ces envois.
    Les réductions de vitesse du plan de transport doivent être respectées.

- id: ch-train-advance-notices
  title: Préannonces au chef-circulation
  topic: formation
  cites: [pct-5:1.4.6]
  keywords: [annoncer avant le départ, bétail, Vormeldung, Schlussläufer, Tiere, preannuncio]
  text: |-
    Avant le départ, le préparateur de train doit préannoncer au chef-circulation de la gare de départ :
    - un véhicule aux essieux voisins très écartés (le gestionnaire de l’infrastructure fixe l’écart admis) ;
    - un transport exceptionnel, ou un véhicule à mettre en queue ;
    - des marchandises dangereuses, avec les informations que ce gestionnaire demande ;
    - des voyageurs ou des animaux dont le transport n’était pas prévu.
    Ce chef-circulation transmet la préannonce aux gares intermédiaires et à la gare terminale.

- id: ch-maximum-hauled-load
  title: Charge remorquée maximale
  topic: formation
  cites: [pct-5:1.5]
  keywords: [train trop lourd, surcharge, tonnage, Schiebelast, Zug zu schwer, treno troppo pesante]
  text: |-
    La charge remorquée ne doit pas dépasser le total des charges normales des véhicules moteurs en service, sur le tronçon parcouru.
    La charge des attelages et la charge de pousse admises doivent aussi être respectées.
    L’entreprise de transport donne ces trois valeurs, tronçon par tronçon.

- id: ch-minimum-holding-force
  title: Effort de retenue minimal
  topic: shunting
  cites: [pct-5:2.1, pct-5:2.2, pct-5:2.3]
  keywords: [frein à main, immobiliser, pente, Handbremse, Entlaufen, freno a mano]
  doubt: Le tableau du complément 1 manque dans la copie disponible. Au départ, le français demande « le plus possible » de moyens de freinage ; l’allemand et l’italien, autant qu’il en faut.
  text: |-
    Tout train arrêté, ou toute partie de train, doit être assuré contre la dérive : d’après l’effort de retenue en adhérence, d’après les prescriptions de l’entreprise en crémaillère.
    Les moyens indépendants du frein à air doivent fournir ensemble au moins l’effort de retenue minimal pour la déclivité.
    Jusqu’à 75 ‰ en adhérence, ce minimum peut se lire au complément 1 du R 300.5. Au-delà, le gestionnaire de l’infrastructure le fixe.
    Dès le départ, le train doit emporter de quoi atteindre ce minimum, à tout moment et sur la déclivité où il se trouve.

- id: ch-scotches-in-holding-force
  title: Ce que compte un sabot d’arrêt
  topic: shunting
  cites: [pct-5:2.6]
  keywords: [cale, caler, Radschuh, unterlegen, scarpa]
  text: |-
    Jusqu’à 50 ‰, un sabot d’arrêt compte en kN le double de la charge de son essieu en tonnes, et 40 kN au plus. Au-delà, le gestionnaire de l’infrastructure décide.
    On pose un seul sabot par wagon, sous les wagons aux essieux les plus chargés. Le frein d’immobilisation d’un tel wagon ne compte alors plus.
    L’entreprise peut régler les sabots sous les véhicules moteurs, et les sabots supplémentaires sous les wagons. Un essieu ne compte jamais plus que sa part du frein d’immobilisation, ou qu’un sabot.

- id: ch-train-inspection-principles
  title: "Visite du train : fréquence et sécurité"
  topic: inspection
  cites: [pct-5:4.1, pct-5:4.2]
  keywords: [visiteur, contrôle du train, arrimage, Visiteur, Zugkontrolle, verificatore]
  text: |-
    La visite technique a lieu au moins une fois par jour sur chaque véhicule, et sur un wagon après tout changement du chargement.
    Le préparateur de train y vérifie l’aptitude à rouler en sécurité, le verrouillage des portes latérales et autres fermetures, la conformité et l’arrimage des chargements et conteneurs.
    La visite opérationnelle a lieu au moins une fois par jour, sur tout nouveau train et après une modification en route.
    Le préparateur coordonne ces deux visites, selon les prescriptions de l’entreprise.
    Pendant la visite, on ne déplace ni ne modifie la composition sans avoir informé tout le personnel concerné.
    Entre deux voies ou près d’un obstacle fixe, il faut une zone intermédiaire de sécurité ; sinon, appliquer « Absence de zone intermédiaire de sécurité ». Sur un chantier, les règles des travaux valent.

- id: ch-end-of-train-preparation
  title: Fin de la préparation du train
  topic: inspection
  cites: [pct-5:4.4.1, pct-5:4.4.2]
  keywords: [train prêt, prêt au départ, retard, Zug bereit, abfahrbereit, treno pronto]
  text: |-
    La préparation est finie quand le train est formé, que le mécanicien a ses données de conduite, que les visites requises sont faites et que le signal de queue est en place.
    Le préparateur de train annonce cette fin au mécanicien.
    Il avise au plus vite le chef-circulation et le mécanicien si le train ne sera pas prêt à l’heure, ou s’il est prêt plus tôt et peut partir en avance.
    Dans les gares ou parties de gare que désigne le gestionnaire de l’infrastructure, la fin de la préparation doit toujours être annoncée au chef-circulation.
