- id: ch-shunting-unclear-order
  title: "Manœuvre : ordre ou assentiment pas clair"
  topic: shunting
  cites: [pct-4:2.1]
  keywords: [mal compris, répéter, entrevoie, unklarer Befehl, ordine non chiaro]
  text: |-
    Sur un ordre pas clair, le mécanicien ne démarre pas, ou s’arrête. Sur un assentiment pas clair, le chef de manœuvre ne fait pas avancer. Exiger qu’on le répète.
    Ordres et assentiments doivent être clairs. Qui reçoit une annonce ou un ordre doit le quittancer.
    Pour se tenir ou travailler entre deux voies, ou entre voie et obstacle fixe, il faut une zone intermédiaire de sécurité ; sinon, suivre les règles prévues en son absence. Sur un chantier, suivre celles des travaux.

- id: ch-shunting-destination-track
  title: Voie de destination et portée de l’assentiment
  topic: shunting
  cites: [pct-4:2.2.1, pct-4:2.2.2, pct-4:2.2.3, pct-4:2.4.1]
  keywords: [demande de parcours, Zielgleis, Fahrweg verlangen, binario d’arrivo, richiesta dell’itinerario]
  text: |-
    La voie de destination d’une manœuvre est la voie demandée où l’on a une tâche à faire, où l’exploitation impose d’attendre, ou bien où l’on change de sens.
    Pour un véhicule hors profil, la demande de parcours suit les prescriptions d’exploitation du gestionnaire de l’infrastructure.
    En conduite directe, le chef-circulation peut établir le parcours sans demande s’il connaît les voies de départ et de destination.
    Chaque mouvement exige un assentiment du chef-circulation au chef de manœuvre. Il prend fin au plus tard à l’arrêt sur la voie de destination, mais y accoster d’autres véhicules n’en demande pas un nouveau.

- id: ch-shunting-special-vehicles
  title: Manœuvre de véhicules particuliers
  topic: shunting
  cites: [pct-4:2.2.4, pct-4:2.3.7]
  keywords: [rail-route, draisine, lorry, besondere Fahrzeuge, eingleisen, Kleinwagen, veicoli speciali]
  text: |-
    Un véhicule particulier (petit, léger, sur pneus) est mal détecté par le contrôle de l’état libre de la voie. Il ne s’enraille qu’avec l’autorisation du chef-circulation.
    Le chef de manœuvre annonce le véhicule particulier en demandant le parcours, puis son arrivée à destination. Sa mise hors voie doit aussi être annoncée au chef-circulation.
    Avant l’assentiment, le chef-circulation empêche qu’une aiguille tourne sous le mouvement. Il doit protéger à l’enclenchement toute voie à détection tant que le véhicule s’y trouve.
    Il est interdit d’enregistrer un itinéraire qui touche le parcours d’un véhicule particulier, ou celui de la course qui suit un lancer.

- id: ch-shunting-towards-train-route
  title: Manœuvrer vers un itinéraire de train établi
  topic: shunting
  roles: [signaller]
  cites: [pct-4:2.3.2]
  keywords: [flanc, Rangieren gegen Zugfahrstrasse, Flankenfahrt, manovra verso percorso treno]
  text: |-
    Un mouvement qui, freiné trop tard, pourrait prendre un train en écharpe va vers son itinéraire. C’est interdit, sauf pour une course de manœuvre :
    - qui roule vers des véhicules freinés placés avant l’itinéraire, ou les accoste ;
    - ou dont la voie de destination est avant l’itinéraire, avec 1 signal nain à l’arrêt.
    Il faut en plus un parcours demandé par le chef de manœuvre, sans pousse non accompagnée ; ou bien la mise à quai directe d’un train, aux conditions du parcours sans demande.
  doubt: Les retraits de la liste sont perdus. Cette condition ne vaut peut-être que pour le cas du signal nain ; elle est exigée ici dans les deux cas.

- id: ch-shunting-stop-signal
  title: Assentiment au signal d’arrêt de manœuvre
  topic: shunting
  cites: [pct-4:2.4.7, pct-4:2.4.5]
  keywords: [signal refermé, Rangierhaltsignal, segnale di fermata per la manovra]
  text: |-
    Si plusieurs mouvements attendent devant un signal d’arrêt de manœuvre, seul le premier reçoit l’assentiment.
    Si ce signal ne peut pas montrer l’assentiment, le chef-circulation doit protéger le parcours, le verrouiller si possible, puis ordonner le franchissement au chef de manœuvre contre quittance, à chaque course.
    Si le signal se referme trop tôt, le mouvement peut continuer à condition qu’un essieu au moins l’ait déjà passé.

- id: ch-shunting-hand-points
  title: Manœuvre en zone non centralisée
  topic: shunting
  cites: [pct-4:2.4.6]
  keywords: [aiguille à main, talonner, Handweiche, nicht zentralisierte Weichen, scambio a mano]
  text: |-
    Sur les voies secondaires d’une zone non centralisée, le chef de manœuvre fait aussi le travail du chef-circulation. Traverser une voie principale exige l’autorisation de celui-ci.
    Ne tourner une aiguille, un sabot ou un dérailleur que s’il est libre et sera en place avant tout véhicule. Après une aiguille à main, vérifier que la lame plaque.
    Toujours dégager une aiguille talonnable avec tous les véhicules. Avant de revenir, contrôler que ses lames ont fini leur retour temporisé.
    Entrer en zone centralisée ou en sortir exige l’assentiment du chef-circulation, qui vaut depuis ou jusqu’au point de transition.
    En zone non centralisée, d’autres mouvements peuvent surgir à tout moment : les chefs de manœuvre doivent s’aviser entre eux.

- id: ch-shunting-acknowledging
  title: Indications de distance et quittance en manœuvre
  topic: shunting
  cites: [pct-4:2.5.3, pct-4:2.5.4, pct-4:2.5.5]
  keywords: [un wagon, demi, collationner, Entfernungsangaben, quittieren, indicazioni di distanza]
  text: |-
    Pour accoster ou s’arrêter à un point précis, le chef de manœuvre doit indiquer les distances, selon la vitesse, le poids, les freins, les lieux, l’état et la déclivité de la voie. En conduite directe, distances et ordre d’arrêt sont facultatifs.
    Le mécanicien doit quittancer un ordre, puis l’exécuter aussitôt. L’ordre d’arrêt s’exécute sur-le-champ, sans quittance ; les ordres optiques et acoustiques ne se quittancent pas non plus.
    Confirmer chaque distance en ralentissant. Quittancer la première après avoir ralenti ; si elle accompagne l’ordre d’avancer, une quittance vaut pour les deux. Si le convoi ne ralentit pas assez, donner des signaux d’arrêt.
    En conduite directe, chef de manœuvre et mécanicien peuvent convenir qu’après un arrêt à un signal fixe de manœuvre, le mécanicien repart seul dès que ce signal donne l’assentiment.

- id: ch-shunting-watching-route
  title: Qui observe le parcours en manœuvre
  topic: shunting
  cites: [pct-4:2.6.1, pct-4:2.6.2, pct-4:2.6.3]
  keywords: [perdu de vue, lampe, Fahrweg beobachten, Sichtverbindung, contatto visivo]
  text: |-
    Le chef de manœuvre observe le parcours, d’une place d’où il voit bien voie et signaux. En conduite directe, c’est le mécanicien, aidé des employés à bord qui voient le parcours.
    De nuit, en tunnel ou par mauvaise visibilité, la tête du mouvement doit éclairer assez pour lire les signaux réfléchissants : feux frontaux, lampe à main ou frontale.
    Après un signal nain à avancer prudemment, ou sans signaux nains, il faut pouvoir s’arrêter avant un véhicule.
    En conduite indirecte par ordres optiques et acoustiques, le mécanicien qui perd de vue le chef de manœuvre doit ralentir au pas, et s’arrêter s’il le faut.

- id: ch-shunting-section-insulators
  title: Sectionnement de la ligne de contact en manœuvre
  topic: shunting
  cites: [pct-4:2.6.4]
  keywords: [caténaire, Streckentrennung, Gleistrenner, isolatore di sezione]
  text: |-
    En manœuvre, on peut passer pantographe levé un sectionnement ou une isolation de section si les deux côtés sont sous tension.

- id: ch-shunting-on-roads
  title: Manœuvre sur route et aux passages à niveau non signalés
  topic: shunting
  cites: [pct-4:2.7.1, pct-4:2.7.2, pct-4:2.7.3]
  keywords: [rue, arrêter les voitures, Strassenbahnbereich, rote Flagge, zona tranvie, traverser une route sans barrières]
  text: |-
    En zone de chemin de fer routier, la manœuvre se fait en marche à vue, sans dépasser la vitesse que le gestionnaire de l’infrastructure fixe selon les véhicules et les lieux. Le droit routier s’y ajoute.
    Du personnel doit régler le trafic routier au besoin dans cette zone, et aux passages à niveau sans signalisation routière que désigne le gestionnaire de l’infrastructure.
    Le trafic routier se règle avec un drapeau rouge ou un feu rouge.

- id: ch-shunting-where-to-stop
  title: Où une manœuvre doit s’arrêter
  topic: shunting
  cites: [pct-4:2.8.1, pct-4:2.9.1, pct-4:2.8.3]
  keywords: [point d’arrêt limite, garage franc, spätester Halteort, profilfrei, Sicherheitszeichen, posto di fermata estremo, wagon garé trop près de l’aiguille]
  text: |-
    Une manœuvre doit s’arrêter au plus tard : devant un signal à l’arrêt qui vaut pour elle ; sur la voie de destination donnée oralement ; avant la limite de manœuvre ; avant le signal limite de garage d’une aiguille mal placée, prise par le talon.
    Une course doit parcourir son itinéraire jusqu’au prochain signal nain à l’arrêt. Pour rebrousser, elle va jusque derrière le signal nain du sens opposé, et s’arrête si possible hors des aiguilles.
    Rien d’un véhicule garé ne doit dépasser le signal limite de garage ou le signal nain.

- id: ch-shunting-buffering-up
  title: Garer sur des véhicules
  topic: shunting
  cites: [pct-4:2.8.2]
  keywords: [accoster, tamponner, citerne, Anfahren an Fahrzeuge, accostamento a veicoli]
  text: |-
    Les véhicules accostés doivent être assurés contre la dérive. En appuyant, veiller à ne pas les déplacer ; un déplacement ne doit jamais créer de danger.
    S’arrêter à 5 m au moins d’un véhicule en réparation ou raccordé pour un transvasement : l’accoster est interdit.
    Un véhicule préchauffé par une installation fixe ou un véhicule moteur inoccupé peut être accosté prudemment, sans le déplacer. On peut y accrocher l’attelage à vis et relier les freins.

- id: ch-shunting-route-cancelling
  title: Reprendre un signal ou détruire un itinéraire de manœuvre
  topic: shunting
  roles: [signaller]
  cites: [pct-4:2.9.2, pct-4:2.9.3]
  keywords: [annuler, reprendre un signal, Rücknahme, Fahrstrasse auflösen, svincolo del percorso]
  text: |-
    Le chef-circulation ne referme un signal nain ou de manœuvre qu’une fois le mouvement arrêté et tout son personnel avisé.
    Il ne détruit un verrouillage ou un itinéraire qu’une fois le mouvement arrêté, ou l’élément verrouillé franchi.

- id: ch-unaccompanied-propelling
  title: "Pousse non accompagnée : conditions des PCT"
  topic: shunting
  tables: [ch-shunting-speed-limits]
  cites: [pct-4:3.1, cff-4.3:1.1]
  keywords: [refouler seul, reculer, unbegleitetes Schieben, spinta non scortata]
  text: |-
    La pousse non accompagnée est une conduite directe depuis une cabine qui n’est pas en tête. Le livret des CFF l’interdit ; les PCT l’admettent aux conditions suivantes.
    La cabine est à 40 m au plus de la tête en gare. Elle peut être à 100 m dans les gares que désigne le gestionnaire de l’infrastructure, et pour une manœuvre en pleine voie, de la voie de départ à celle d’arrivée.
    Ne mettre personne en danger. Ne franchir ni zone de chemin de fer routier, ni passage à niveau non protégé ou à simple croix de Saint-André.
    Avant de partir, le parcours doit être établi jusqu’à destination, et le mécanicien doit le vérifier autant que possible.
    Le mécanicien doit bien voir parcours et signaux. S’il voit mal sur un court trajet, rouler au pas.

- id: ch-loose-shunting
  title: Lancer et laisser-couler
  topic: shunting
  tables: [ch-loose-shunting-places]
  cites: [pct-4:3.2.1, pct-4:3.2.2, pct-4:3.2.5, pct-4:3.2.6, pct-4:3.2.7]
  keywords: [coup de tampon, triage, Abstossen, Hemmschuhleger, colpo, staffista]
  text: |-
    Ne lancer ou laisser couler qu’une fois le sabotier annoncé prêt. Il connaît d’avance l’ordre des coupes, et doit donner des signaux d’arrêt s’il ne peut pas poser ses sabots à temps.
    Un wagon de plus de 120 t brutes lui est annoncé au besoin par « lourd ».
    Le chef de manœuvre doit régler la vitesse du lancer sur le poids, la distance, l’état et la déclivité de la voie, et les freins disponibles.
    Une locomotive, automotrice ou rame automotrice ne se lance que si les règles locales le permettent, avec un mécanicien à bord, et s’arrête au frein à air.
    En zone d’aiguilles centralisées, il est interdit de suivre un lancer.
    Après un lancer, n’établir ou n’enregistrer un parcours suivant ou en diagonale qu’une fois la partie qui a lancé arrêtée.

- id: ch-loose-shunting-vehicles
  title: Véhicules à ne pas lancer ni laisser couler librement
  topic: shunting
  cites: [pct-4:3.2.4]
  keywords: [Ablaufberg, fahrzeugbedingte Einschränkungen, sella di lancio]
  text: |-
    Les signes de ce tableau manquent dans notre copie : consulter l’original pour savoir ce qui est interdit, ou exige un frein à main ou 2 sabots d’arrêt. Il limite le lancer, le laisser-couler ou le passage à la bosse pour :
    - véhicules moteurs, voitures de commande, tracteurs et machines de chantier (ces deux derniers peuvent être lancés dans un groupe au frein à main tenu) ;
    - voitures, même vides, fourgons et véhicules occupés ;
    - wagons prudence, marqués d’une interdiction, mal chargés, ou pour gaz sous pression ; trucks et bogies transporteurs ;
    - wagons réunis par leur charge ou une flèche ; wagons ou groupes de plus de 40 m ;
    - en tête d’une coupe arrêtée au sabot : wagon à bogies chargé, ou à freins à tambour ou à disques.
    Il est interdit d’accoster un wagon en transvasement ou signalé en réparation.

- id: ch-shunting-rope
  title: Manœuvre à la prolonge
  topic: shunting
  cites: [pct-4:3.3.1, pct-4:3.3.3, pct-4:3.3.4, pct-4:3.3.5, pct-4:3.3.6]
  keywords: [câble, corde, haler, Rangierseil, fune di manovra]
  text: |-
    La prolonge mesure 10 m au moins, a un crochet à poignée et tire 100 t au plus. Chaînes et prolonges nouées sont interdites.
    La tendre prudemment, puis tirer lentement. Se tenir hors de sa portée en cas de rupture.
    Elle va du crochet de traction de l’engin au crochet de halage latéral du wagon. En nylon, sa boucle ovale va au véhicule moteur.
    Un véhicule moteur ne tire que sur sa voie ou la voie voisine. Pour y envoyer des wagons, n’accrocher qu’une fois l’aiguille passée par l’engin, puis tournée.
    Un véhicule routier roule hors de la voie des wagons. Outre son chauffeur, il faut au moins un employé de manœuvre pour observer, arrêter les wagons et décrocher au besoin.
    Il faut pouvoir s’arrêter à tout instant, par frein à main ou sabot d’arrêt.

- id: ch-shunting-capstan
  title: Manœuvre au cabestan ou au treuil
  topic: shunting
  cites: [pct-4:3.3.2]
  keywords: [Spill, Seilwinde, argano, verricello]
  text: |-
    Câble au crochet ou à l’œillet de halage : 100 t au plus. Câble au crochet de traction du véhicule de tête : au plus la charge admise du cabestan ou du treuil.
    Le gestionnaire de l’infrastructure ou l’entreprise de transport peut admettre plus, après une évaluation des risques : lieux, installation, résistance du crochet ou de l’œillet.
    Les règles de la prolonge et de sa fixation valent aussi.

- id: ch-shunting-by-hand
  title: Déplacer des wagons à bras ou par véhicule routier
  topic: shunting
  cites: [pct-4:3.4.1, pct-4:3.4.2, pct-4:3.4.3]
  keywords: [pousser un wagon, pince, camion, élévateur, Rangieren von Hand, Wagenschieber, manovra a braccia]
  text: |-
    À bras ou avec un engin mécanique, ne tirer ou pousser que par le côté. L’employé de manœuvre doit voir la voie et pouvoir arrêter par frein à main ou sabot d’arrêt.
    Un véhicule routier ne sert que si ses instructions le prévoient, avec un dispositif de traction ou de pousse qui n’abîme rien. Démarrer sans à-coup, en agissant dans l’axe sur la traverse de tête ou les tampons, ou sur l’organe de traction.
    Sur une voie de raccordement, par exemple, le personnel du lieu peut déplacer les wagons. Des particuliers n’aident qu’à titre exceptionnel, autorisés et dirigés par le chef de manœuvre.

- id: ch-shunting-turntables
  title: Plaque tournante et chariot transbordeur
  topic: shunting
  cites: [pct-4:3.5.1]
  keywords: [pont tournant, Drehscheibe, Schiebebühne, piattaforma girevole]
  text: |-
    Ne rouler sur une plaque tournante ou un chariot transbordeur que s’il est verrouillé ou que son signal d’arrêt n’est pas visible.
    Avant de l’actionner, assurer les véhicules contre la dérive, abaisser les pantographes et contrôler leur position.

- id: ch-shunting-caution-wagons
  title: Wagons prudence et wagons à ménager
  topic: shunting
  cites: [pct-4:3.5.2, pct-4:3.5.4, pct-4:3.5.3]
  keywords: [fragile, bétail, Vorsichtswagen, Kupplungsstange, carri precauzione]
  text: |-
    Sont des wagons prudence ceux qui portent des marchandises dangereuses, des animaux vivants, des fruits, des véhicules routiers, de chantier ou blindés, ou bien l’étiquette ou les signes de précaution (absents de notre copie). Les employés doivent se les signaler.
    Chargement déplacé, mal arrimé ou mal réparti : éviter les à-coups, aucun choc, tendre les attelages en conséquence et demander la prudence au mécanicien.
    Ne pas intercaler entre d’autres véhicules ceux que relie une flèche d’attelage, ni ceux aux tampons manquants ou avariés.
    Flèches et élingues dans les courbes serrées des raccordements : suivre les dispositions d’exécution de l’entreprise ferroviaire.

- id: ch-shunting-several-units
  title: Manœuvrer avec plusieurs véhicules moteurs
  topic: shunting
  cites: [pct-4:3.5.5]
  keywords: [deux locomotives, Vorspann, Schiebelok, più veicoli motori]
  text: |-
    On manœuvre avec un seul véhicule moteur ; des locomotives en unités multiples comptent pour un.
    Un train avec renfort en tête, intercalé ou en queue peut seulement avancer ou refouler, retirer ou ajouter des véhicules, ou se couper pour un croisement, un dépassement ou pour libérer un passage à niveau.

- id: ch-shunting-riding
  title: Où se tenir sur un véhicule en manœuvre
  topic: shunting
  cites: [pct-4:3.7]
  keywords: [s’accrocher, Rangiertritt, Trittbrett, mitfahren, predellino]
  text: |-
    L’employé de manœuvre se tient en principe sur une plate-forme ou un marchepied, sans dépasser du profil latéral.
    Sinon, le marchepied n’est permis que du côté sans voie voisine, ou le long d’une zone intermédiaire de sécurité, en guettant les obstacles.
    Hors d’une telle zone, ne dépasser du profil qu’un instant, pour monter ou descendre, et seulement en étant sûr que rien n’approche sur la voie voisine. Au besoin, suivre les règles prévues en l’absence de cette zone.
