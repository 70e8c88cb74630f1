- id: ch-shunting-supervisor
  title: Qui dirige la manœuvre
  topic: shunting
  cites: [pct-4:1.2, pct-4:1.1]
  keywords: [CMAN, responsable, relève, Rangierleitung, Dienstübergabe, direzione della manovra, consegna del servizio]
  text: |-
    Tout mouvement de manœuvre a un chef de manœuvre : d’ordinaire un employé de manœuvre, ou le mécanicien après entente. Un mécanicien seul tient en général ce rôle.
    Le chef de manœuvre annonce le travail au mécanicien et aux employés concernés, et distribue les tâches.
    Si la direction change de mains, les deux chefs de manœuvre doivent se renseigner l’un l’autre.
    À la remise de service, le chef de manœuvre dit à son successeur tout ce qu’il doit savoir. Une remise indirecte doit être écrite.

- id: ch-shunting-kinds
  title: Genres de mouvements de manœuvre
  topic: shunting
  cites: [pct-4:1.3]
  keywords: [types de manœuvre, Bewegungsarten, tipi di movimento]
  text: |-
    Les genres de mouvements de manœuvre sont : la course de manœuvre, en conduite directe ou indirecte ; le laisser-couler ; le lancer ; le déplacement par prolonge ou cabestan, par véhicule routier, à bras ou par engin mécanique.

- id: ch-shunting-direct-indirect
  title: Manœuvre en conduite directe ou indirecte
  topic: shunting
  cites: [pct-4:1.3.1, pct-4:1.3.2]
  keywords: [refouler, visibilité, direkte Führung, indirekte Führung, condotta direttamente]
  text: |-
    La conduite directe exige trois choses du mécanicien : voir sans cesse et sans gêne le parcours et les signaux, desservir les freins, pouvoir émettre des signaux d’avertissement.
    La conduite directe se fait toujours d’un seul endroit. Si la cabine desservie n’est pas en tête, suivre les règles de la pousse non accompagnée.
    Sans cette vue dégagée, c’est la conduite indirecte : le chef de manœuvre doit se placer là où il voit parfaitement parcours et signaux.

- id: ch-shunting-side
  title: Côté de manœuvre
  topic: shunting
  cites: [pct-4:1.4]
  keywords: [gauche, droite, gestes, Rangierseite, lato di manovra]
  text: |-
    Pour des ordres optiques ou acoustiques, le chef de manœuvre doit dire au mécanicien, avant le mouvement, de quel côté ils viendront. Ce côté peut aussi être fixé localement.
    Sur un véhicule moteur à deux cabines séparées, le côté de manœuvre doit être celui d’où la cabine est desservie.

- id: ch-shunting-limit
  title: Limite de manœuvre et son franchissement
  topic: shunting
  cites: [pct-4:1.5, pct-4:4.9]
  keywords: [jusqu’où manœuvrer, sortir de la gare, Rangiergrenze überfahren, limite per la manovra, jusqu’où manœuvrer en gare, fino a dove manovrare, wie weit rangieren]
  text: |-
    En gare, la manœuvre ne va pas plus loin que le signal d’entrée ou l’indicateur de fin de gare. En double voie non banalisée, cette limite vaut pour les deux voies.
    Sans signal d’entrée, la limite est le signal limite de garage de l’aiguille d’entrée, ou l’indicateur de fin de gare là où début et fin de gare sont indiqués.
    Une course qui dépasse la limite sans quitter toute la gare garde les règles de la gare, sans numéro ni marche. Dans l’ordre :
    - le chef de manœuvre demande, avec le parcours, l’assentiment pour franchir la limite ;
    - le chef-circulation protège comme en pleine voie, puis donne cet assentiment contre quittance ;
    - tout le convoi rentré, le chef de manœuvre annonce l’arrivée, et le chef-circulation lève la protection.

- id: ch-shunting-forward-direction
  title: Signalisation et sens avant en manœuvre
  topic: shunting
  cites: [pct-4:1.6.1, pct-4:1.6.2]
  keywords: [feux, éclairage, en avant, en arrière, Fahrrichtung vorwärts, Signalisierung Rangierlok, senso di marcia]
  text: |-
    Un véhicule moteur qui sert en permanence en gare se signale comme locomotive de manœuvre. S’il y manœuvre juste avant ou après un service de train ou de manœuvre en pleine voie, il se signale comme pour ce service.
    Pour les ordres optiques ou acoustiques, la signalisation du véhicule moteur dit où est l’avant. À vapeur, c’est toujours le côté de la cheminée.
    Toutes les locomotives de manœuvre d’une gare ont le même sens avant. L’avant signalé doit être celui qu’indique la cabine ; s’il diffère de celui de la gare, tourner le véhicule. En cas d’écart, chef de manœuvre et mécanicien doivent s’en aviser.
    Plusieurs véhicules moteurs desservis doivent avoir le même sens avant ; à défaut, celui de tête fait foi.

- id: ch-shunting-marked-vehicles
  title: Signaler un véhicule en réparation, préchauffé ou calé
  topic: shunting
  cites: [pct-4:1.6.3, pct-4:1.6.4]
  keywords: [accostage interdit, citerne, Vorheiztafel, Hemmschuhwarntafel, tavola di preriscaldamento, drapeau rouge sur un wagon]
  text: |-
    Un véhicule en réparation, ou raccordé pour un transvasement ou un transbordement, doit porter son signal avant que les travaux commencent ; au besoin, aux bouts de la composition.
    Doit aussi être signalé le véhicule relié à un préchauffage fixe, à un véhicule moteur inoccupé, ou par câble à une installation fixe.
    Poser le panneau de préchauffage avant d’accoupler la ligne de train, au bout où l’on peut accoster ; aux deux bouts d’un train-navette. Pas de panneau si le train-navette, même renforcé, est préchauffé par son véhicule moteur.
    Signal et panneau vont du côté de l’embarquement sur une voie à quai, ailleurs du côté de la manœuvre.
    Un véhicule assuré par des sabots d’arrêt doit être signalé.

- id: ch-securing-vehicles-means
  title: Moyens d’assurer des véhicules garés
  topic: shunting
  cites: [pct-4:1.7.1, pct-4:1.7.2]
  keywords: [caler, immobiliser, wagon garé, Sichern gegen Entlaufen, assicurare contro la fuga]
  text: |-
    Tout véhicule stationné doit être assuré contre la dérive comme un train immobilisé, en principe sans le frein à air : par sabot d’arrêt ou frein d’immobilisation.
    Sur une pente de plus de 20 ‰, ou juste vers elle, un sabot d’arrêt s’ajoute toujours à l’effort de retenue minimal.
    Le frein à air, serré à fond, ne suffit que si l’on revient accoster dans la demi-heure, ni sur une pente de plus de 2 ‰ ni juste avant, et jamais pour un véhicule isolé.
    Le gestionnaire de l’infrastructure peut déroger pour les voies en cuvette et les pentes vers un heurtoir que les véhicules touchent.
    Sous un véhicule moteur ou d’entretien, poser le sabot d’arrêt de façon que chasse-pierres, sablière ou essieu de mesure ne puissent pas l’écarter.

- id: ch-uncoupling-traction-unit
  title: "Atteler ou dételer le véhicule moteur : qui fait quoi"
  topic: shunting
  cites: [pct-4:1.7.3, pct-4:2.5.6]
  keywords: [couper la loc, cale oubliée, Lok abhängen, sganciare la locomotiva]
  text: |-
    L’employé de manœuvre qui attelle ou dételle le véhicule moteur répond, au départ, du retrait des sabots d’arrêt ou du desserrage des freins d’immobilisation ; à l’arrivée, d’assurer le train contre la dérive.
    Après le dételage, il annonce « coupé ». Le mécanicien doit alors s’écarter assez du train pour le laisser sortir sans danger.

- id: ch-going-between-vehicles
  title: Entrer entre les véhicules pour atteler
  topic: shunting
  cites: [pct-4:1.7.4, pct-4:1.7.5]
  keywords: [crocher, entre les tampons, zwischen die Fahrzeuge treten, kuppeln, entrare fra i veicoli, entre les tampons pendant que les wagons roulent]
  text: |-
    En principe, n’entrer entre les véhicules qu’à l’arrêt, tampons ou attelages en contact.
    Sauf là où le contact est toujours exigé, on peut entrer debout lors d’un arrêt de sécurité laissant 5 à 10 m, puis faire accoster prudemment par l’ordre d’appuyer. Si l’écart est plus petit, passer baissé sous les tampons, à l’arrêt. Pour un léger déplacement, se tenir prêt à suivre.
    Arrêt et contact sont toujours exigés sur une aiguille, en courbe serrée, seul avec une radiocommande, et si l’espace de sécurité est réduit.
    L’espace est réduit notamment avec : voitures, wagons surbaissés, parois de bout ou passerelles rabattues, chargement sans ranchers ni parois de bout, attelage automatique ou à tampon central, tampon ou attelage avarié, cabine proéminente.
    Atteler en marche est interdit. Dételer en marche n’est permis qu’avec un outil spécial, sans se tenir sur les tampons, le crochet ou l’attelage.

- id: ch-shunting-air-brake
  title: Frein à air en manœuvre
  topic: shunting
  cites: [pct-4:1.8.1]
  keywords: [combien de wagons freinés, Luftbremse beim Rangieren, ungebremste Anhängelast, freno ad aria in manovra]
  text: |-
    Une course de manœuvre doit être freinée à l’air : la moitié des véhicules jusqu’à 10 ‰, tous au-delà.
    Si le frein à air automatique manque ou ne se prête pas au travail : 10 km/h au plus. La charge non freinée pèse alors au plus 5 fois le véhicule moteur sur ou vers 0 à 15 ‰, 2 fois de 16 à 30 ‰, 1 fois de 31 à 50 ‰.
    L’entreprise de transport peut admettre une charge supérieure pour un véhicule rail-route qui tire par ses pneus.
    Au-delà de 30 ‰, le dernier véhicule côté aval doit être freiné à l’air ; au-delà de 50 ‰, tout le poids. Si le freinage ne suffit pas, ajouter des freins à main.
    Les installations de débranchement ont leurs propres règles ; les véhicules moteurs, celles de l’entreprise de transport.
  doubt: Pour le renvoi aux règles de l’entreprise, le texte français parle de véhicules moteurs, l’allemand et l’italien de rames automotrices.

- id: ch-shunting-brake-test
  title: Essai du frein et robinet d’urgence en manœuvre
  topic: shunting
  cites: [pct-4:1.8.2, pct-4:1.8.3]
  keywords: [robinet de secours, Rangierbremsprobe, Notbremshahn, rubinetto d’allarme]
  text: |-
    En manœuvre, un essai du frein est dû dès que la charge remorquée pèse plus de 5 fois le véhicule moteur. Il se fait au dernier véhicule freiné à l’air. Réussi, il s’annonce : « essai du frein de manœuvre bon ».
    En montant, l’employé de manœuvre doit repérer le robinet d’urgence. Ce robinet et le robinet d’arrêt ne servent à stopper le convoi qu’en cas de danger.

- id: ch-shunting-handbrakes
  title: Freins à main et purge en manœuvre
  topic: shunting
  cites: [pct-4:1.9.1, pct-4:1.9.2, pct-4:1.8.4]
  keywords: [garde-frein, vidanger, Handbremse prüfen, Bremsapparate entleeren, freno a mano]
  text: |-
    Si le frein à air manque ou ne suffit pas, desservir des freins à main, si possible ceux des véhicules les plus lourds, sans négliger l’observation du parcours. Leur nombre dépend du poids, de leur efficacité, de la vitesse, de la déclivité, du rail et des lieux.
    Pour un lancer ou un laisser-couler, l’employé de manœuvre doit essayer le frein à main pendant le mouvement précédent ; à défaut, en déplaçant les véhicules, ou en voyant du sol que les semelles serrent.
    Il annonce alors « frein bon » au chef de manœuvre, ce qui confirme aussi que les wagons sont accompagnés.
    Au débranchement, et dans les triages où l’on lance surtout, purger les freins jusqu’au desserrage avant de lancer ou de laisser couler. Ne jamais bloquer le dispositif de vidange.

- id: ch-scotch-stopping
  title: Arrêter des wagons au sabot d’arrêt
  topic: shunting
  cites: [pct-4:1.10.1, pct-4:1.10.2]
  keywords: [cale, enrayer, sabotage, Aufhalten mit Hemmschuhen, Federhemmschuh, staffa a molla]
  text: |-
    Des wagons lancés ou laissés couler sans frein à main desservi doivent être arrêtés au sabot d’arrêt : 40 m de long au plus, et jamais un véhicule moteur.
    Un wagon léger, de moins de 12 t par essieu, ne doit pas précéder un wagon lourd : au besoin, l’envoyer à part.
    Prendre le sabot qui va avec le profil du rail ; uniquement un sabot à ressort devant une lame, un cœur d’aiguille, un croisement, ou en voie enrobée.
    Sabots ou voies doivent être bien graissés. Le sabotier doit contrôler le graissage et l’état du sabot avant usage.
    Un sabot qui a failli sans cause connue ne ressert qu’une fois trouvé en ordre, ainsi que ce bout de voie.

- id: ch-scotch-placing
  title: Poser et retirer un sabot d’arrêt
  topic: shunting
  cites: [pct-4:1.10.4, pct-4:1.10.3, pct-4:1.10.5]
  keywords: [cale, distance de freinage, Hemmschuh auflegen, Bremsweg, posa delle staffe]
  text: |-
    En courbe, le sabot d’arrêt va sur le rail intérieur.
    En poser 2, à la même hauteur, surtout si un seul risque d’être éjecté ou de faire des méplats. Attention : avec 2 sabots, le freinage est plus long qu’avec un seul.
    Poser le sabot assez loin pour un arrêt certain avant tout véhicule ou obstacle. Compter avec le poids, la part qu’en porte l’essieu sur le sabot, la vitesse, le vent, le rail, la déclivité, l’efficacité et le nombre des sabots.
    Pour traverser la voie, garder en principe les distances de l’attelage. Le sabotier peut passer à moins de 5 m d’un véhicule arrêté tant qu’au moins 1 sabot le retient.

- id: ch-shunting-special-cases
  title: "Manœuvre : essais, déneigement, transports exceptionnels"
  topic: shunting
  cites: [pct-4:1.11.1, pct-4:1.11.2, pct-4:1.11.3]
  keywords: [chasse-neige, Probefahrt, aussergewöhnliche Sendung, trasporto eccezionale]
  text: |-
    En manœuvre, les courses d’essai et de déneigement suivent par analogie les règles qu’elles ont comme trains.
    Pour les transports exceptionnels et les véhicules soumis à restrictions, voir les prescriptions d’exploitation du gestionnaire de l’infrastructure et de l’entreprise de transport.

- id: ch-rack-shunting-brakes
  title: "Crémaillère : freins en manœuvre"
  topic: shunting
  only_for: rack
  cites: [pct-4:1.12]
  keywords: [Zahnradfahrzeug, Bremssysteme, cremagliera]
  text: |-
    Avant une course de manœuvre à crémaillère, les freins prescrits doivent être contrôlés. L’entreprise de transport doit fixer les règles de freinage supplémentaires, d’après les conditions d’homologation des véhicules.
