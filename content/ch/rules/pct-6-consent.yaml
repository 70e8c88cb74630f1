- id: ch-route-setting
  title: Établir un itinéraire et surveiller les automatismes
  topic: running
  roles: [signaller]
  cites: [pct-6:1.1, pct-6:1.1.1]
  keywords: [tracer un itinéraire, automate, Zuglenkung, Fahrstrassenverschluss, guida dei treni]
  text: |-
    Un itinéraire est choisi selon les processus d’exploitation, établi, puis verrouillé par l’appareil d’enclenchement contre toute fausse manipulation. Les signaux ne passent à voie libre qu’ensuite.
    Derrière le train, les signaux reviennent à l’arrêt, l’itinéraire est détruit et, avec le block, l’avis d’arrivée est transmis.
    L’enclenchement fait tout ou partie de ces opérations, parfois avec l’acheminement automatique des trains. Les dessertes manuelles reviennent au chef-circulation.
    Le chef-circulation doit surveiller ces automatismes et, au besoin, intervenir à la main.
    En exploitation normale, cette surveillance peut être omise si les normes d’exploitation restent garanties, de même que l’alarme ou l’intervention des services en cas de dérangement ou d’événement.
- id: ch-route-check
  title: Que contrôler avant d’établir un itinéraire
  topic: running
  roles: [signaller]
  cites: [pct-6:1.1.2]
  keywords: [contrôle de l’itinéraire, Fahrstrassenprüfung, Fahrwegprüfung, verifica del percorso]
  text: |-
    Avant d’établir un itinéraire, le chef-circulation doit faire ceux de ces contrôles que l’appareil d’enclenchement n’assure pas :
    - le parcours est libre ;
    - aucune manœuvre et aucun autre train ne menacent le train ;
    - les aiguilles sont bien orientées ;
    - les signaux de manœuvre montrent l’image voulue ;
    - les passages à niveau surveillés du parcours sont enclenchés.
- id: ch-route-release
  title: Détruire un itinéraire, sans ou avec commande de secours
  topic: running
  roles: [signaller]
  cites: [pct-6:1.1.3, pct-6:1.1.4]
  keywords: [annuler un itinéraire, destruction de secours, Notauflösung, Fahrstrassenauflösung, svincolo di soccorso]
  text: |-
    En gare, un itinéraire de train peut être détruit sans commande de secours si aucun itinéraire involontaire ne peut s’établir sur le tronçon, et si en plus :
    - ses aiguilles et passages à niveau surveillés ont été franchis et libérés ;
    - ou le train est arrêté, même s’il les occupe encore.
    Le chef-circulation doit contrôler celles de ces conditions que l’enclenchement ne vérifie pas.
    Il peut détruire l’itinéraire par une commande de secours dans trois cas :
    - aucun train n’est concerné ;
    - le train est arrêté, et il est certain qu’il ne repart pas ;
    - le train a entièrement dégagé l’itinéraire : le processus principal des dérangements s’applique alors.
- id: ch-train-arrival-report
  title: Quand donner l’avis d’arrivée d’un train
  topic: running
  roles: [signaller]
  cites: [pct-6:1.1.5]
  keywords: [rendre voie libre, reddition, Rückmeldung, rückmelden, sezione di blocco]
  text: |-
    L’avis d’arrivée ne peut être donné qu’à deux conditions : tout le train a dépassé le dernier signal principal du canton de block, et ce signal est revenu à l’arrêt.
- id: ch-observing-signals
  title: "Signal à l’arrêt : s’arrêter, s’annoncer, repartir après un dépassement"
  topic: running
  roles: [driver]
  cites: [pct-6:1.2, pct-6:1.2.1, pct-6:1.2.2]
  keywords: [signal fermé, signal rouge, cas de signal, rouge grillé, Signalfall, Signal überfahren, Signal bleibt rot, segnale chiuso, SPAD, attendre devant un signal fermé, pas de signal avancé]
  text: |-
    Le mécanicien doit observer les signaux qui le concernent, et arrêter son train à ceux qui montrent l’arrêt.
    Un train qui a dépassé un signal à l’arrêt, faute d’avoir pu s’arrêter, ne repart que si le chef-circulation l’autorise.
    Quand un signal principal reste à l’arrêt sans raison visible, le mécanicien doit s’annoncer au chef-circulation.
    Sans signal avancé, le mécanicien doit toujours compter avec l’arrêt au signal principal suivant.
- id: ch-consent-validity
  title: "Assentiment pour circuler : comment il est donné, jusqu’où il vaut"
  topic: running
  cites: [pct-6:1.3, pct-6:1.3.1, pct-6:1.3.2]
  keywords: [validité, avancer en gare, feu vert, Gültigkeit, vorziehen im Bahnhof, validità]
  text: |-
    Tout train a besoin d’un assentiment pour circuler. Le chef-circulation le donne en mettant le signal principal à voie libre.
    En pleine voie, l’assentiment vaut jusqu’au signal principal suivant ; en gare, jusqu’à ce que le train s’arrête.
    Arrêté en gare sans assentiment pour le tronçon suivant, le train ne bouge qu’avec l’assentiment du chef-circulation, donné contre quittance.
    Plusieurs arrêts ordonnés dans un même tronçon : le gestionnaire de l’infrastructure fixe la procédure.
- id: ch-consent-withdrawal
  title: Reprendre un assentiment pour circuler
  topic: running
  roles: [signaller]
  cites: [pct-6:1.3.3]
  keywords: [refermer un signal, remettre à l’arrêt, retirer, Signal zurückstellen, Rücknahme, richiudere il segnale]
  text: |-
    Pour reprendre un assentiment pour des raisons d’exploitation, le chef-circulation avise d’abord le mécanicien contre quittance.
    L’avis peut être omis si aucun train n’est à l’approche du signal avancé ou principal, ni devant lui.
- id: ch-consent-without-main-signals
  title: Assentiment sur un tronçon sans signaux principaux
  topic: running
  cites: [pct-6:1.3.4]
  keywords: [ligne sans signaux, Fahrordnung, Fahrplan, orario di marcia]
  text: |-
    Sans signaux principaux, l’assentiment pour circuler est donné par l’horaire, par une marche, par un ordre de croisement et de dépassement, ou par un ordre à quittancer du chef-circulation, oral ou en phonie.
    Le gestionnaire de l’infrastructure en règle la transmission, la validité et la reprise, compte tenu des règles sur le point d’arrêt limite.
- id: ch-track-use
  title: Quelle voie utiliser en gare et en pleine voie
  topic: running
  cites: [pct-6:1.4, pct-6:1.4.1, pct-6:1.4.2]
  keywords: [rouler à gauche, double voie, Linksverkehr, Doppelspur, circolare a sinistra]
  text: |-
    En règle générale, le choix de la voie est libre.
    En gare, un train qui transporte des voyageurs et a un arrêt prescrit doit prendre une voie à quai.
    Sur une double voie équipée pour l’exploitation à voie unique, on roule en règle générale à gauche. Les tableaux des parcours indiquent l’équipement de la ligne.
- id: ch-train-to-shunting-stop
  title: Passer d’un train à un mouvement de manœuvre
  topic: running
  cites: [pct-6:1.5]
  keywords: [transition, continuer en manœuvre, weiter als Rangierfahrt, proseguire in manovra, passer de train à manœuvre sans arrêt]
  text: |-
    Un train doit toujours s’arrêter avant de continuer comme mouvement de manœuvre.
- id: ch-departure-conditions
  title: Conditions du départ et moment de l’assentiment
  topic: running
  cites: [pct-6:3.1.1, pct-6:3.1, pct-6:3.2]
  keywords: [quand partir, démarrer, train prêt, Abfahrbereitschaft, wann abfahren, quando partire]
  text: |-
    Avec l’assentiment pour circuler, le mécanicien ne peut partir que train préparé et portes fermées. Il lui faut aussi, là où ils sont requis, le prêt commercial et l’autorisation de départ.
    Ces conditions réunies, le train doit partir, ou repartir après un arrêt.
    Le chef-circulation doit donner l’assentiment assez tôt pour que le train soit à l’heure, autant que l’exploitation le permet. S’il ne le peut pas et que la raison n’est pas apparente, il avise si possible le mécanicien.
    Dans les gares ou parties de gare que désigne le gestionnaire de l’infrastructure, l’assentiment doit attendre l’annonce que le train est préparé.
- id: ch-group-signal-consent
  title: "Signal de groupe : pour qui vaut l’assentiment"
  topic: running
  roles: [driver]
  cites: [pct-6:3.3.1, pct-6:3.3]
  keywords: [signal de sortie commun, plusieurs voies, Gruppenausfahrsignal, Zusatzsignalisierung, segnalazione complementare]
  text: |-
    Un signal de groupe à voie libre, s’il a une signalisation complémentaire, ne vaut pour le train qu’avec l’une de ces indications :
    - annonciateur de voie libre allumé à l’indicateur de point d’arrêt ;
    - indicateur d’image de voie libre, au point d’arrêt, qui concorde avec le signal de groupe ;
    - signal nain sur avancer ;
    - numéro de voie ou flèche indicatrice allumés pour cette voie.
    Là où il y a signal nain et annonciateur de voie libre, il faut les deux.
    Un train sans arrêt prescrit peut ignorer la signalisation complémentaire si l’assentiment a été constaté au signal avancé.
    Tête du train entre l’indicateur de point d’arrêt et le signal de groupe à l’arrêt : annoncer sa position au chef-circulation contre quittance. Les règles sans signalisation complémentaire valent ensuite.
- id: ch-group-signal-plain
  title: Signal de groupe sans signalisation complémentaire
  topic: running
  cites: [pct-6:3.3.3]
  keywords: [deux trains au départ, qui part, mehrere Züge abfahrbereit, più treni pronti]
  text: |-
    Si plusieurs trains sont prêts à partir d’une gare occupée sur place, le chef-circulation n’ouvre le signal de groupe qu’après avoir avisé contre quittance les mécaniciens qui doivent rester.
    Le même avis est dû avant d’ouvrir le signal de groupe pour un train qui passe sans arrêt.
- id: ch-commercial-readiness
  title: Prêt commercial, heure de départ et départ en avance
  topic: running
  roles: [driver]
  cites: [pct-6:3.4]
  keywords: [partir avant l’heure, retard au départ, Bahnhofuhr, zu früh abfahren, orologio della stazione]
  text: |-
    Un train est commercialement prêt quand l’échange des voyageurs et des marchandises est fini, et que l’heure de départ est atteinte ou qu’un départ en avance est permis.
    L’horloge de la gare fait foi pour le départ.
    Un train sans horaire publié officiellement peut circuler en avance.
    Si le train risque de ne pas être prêt à temps, le mécanicien en avise le chef-circulation au plus tôt, en général avant l’assentiment pour circuler.
- id: ch-departure-authorisation-needed
  title: Quand faut-il une autorisation de départ, et qui la donne
  topic: running
  cites: [pct-6:3.5.1, pct-6:3.5.2]
  keywords: [ordre de départ, contrôleur, Abfahrbefehl, Zugchef, ordine di partenza]
  text: |-
    À la gare de départ et après un arrêt prescrit, il faut une autorisation de départ :
    - de l’accompagnateur de train, si le train est accompagné ;
    - du chef-circulation, si la marche l’indique pour ce train, ou les tableaux des parcours pour cette gare, partie de gare ou voie.
    Qui la donne doit d’abord s’assurer de l’assentiment pour circuler et du prêt commercial.
    Elle se donne selon les prescriptions des signaux, ou par l’ordre à quittancer « Train… en route ». Un moyen dépendant des signaux, tel un signal fixe ou le SMS, doit être utilisé là où il existe.
