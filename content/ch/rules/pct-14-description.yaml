- id: ch-brake-systems
  title: Systèmes de freinage et freins à friction
  topic: brakes
  cites: [pct-14:complement-1-1.1, pct-14:complement-1-1.2, pct-14:complement-1-1.2.1]
  keywords: [types de freins, frein à sabots, frein à main, Klotzbremse, Scheibenbremse, freno a ceppi]
  text: |-
    Les freins règlent la vitesse et arrêtent le convoi. Ils agissent par friction, électriquement, sur le rail, sur une roue dentée, ou sans frottement (courants de Foucault, hydrostatique, hydrodynamique).
    Le frein à friction, le plus souvent à air, presse des semelles en fonte grise ou composites sur la roue, ou des garnitures sur un disque de l’essieu. Le frein à tambour est un cas spécial.
    Les voitures et la plupart des autres véhicules ont un frein à friction manuel, contre la dérive. Celui qui ne se manie que du véhicule règle aussi la vitesse de certaines manœuvres.

- id: ch-electric-brake-explained
  title: "Frein électrique : récupération et rhéostatique"
  topic: brakes
  cites: [pct-14:complement-1-1.2.2]
  keywords: [frein E, frein dynamique, E-Bremse, Rekuperation]
  text: |-
    Au frein électrique, les moteurs de traction deviennent des générateurs. La récupération rend l’énergie à la ligne de contact ; le frein rhéostatique la dissipe dans des résistances.
    Il tient ou réduit la vitesse, parfois jusqu’à l’arrêt.
    Il diminue l’usure, le bruit et l’échauffement des essieux en pente, facilite la conduite et laisse le frein automatique plus efficace en cas de danger.

- id: ch-automatic-brake-explained
  title: Ce qu’est le frein automatique
  topic: brakes
  cites: [pct-14:complement-1-1.3, pct-14:complement-1-1.4]
  keywords: [frein indirect, frein du train, durchgehende Bremse, indirekte Bremse, freno continuo]
  text: |-
    Le frein automatique est un frein continu : un seul poste commande tous les véhicules raccordés.
    Il doit pouvoir arrêter à tout moment, et serrer de lui-même chaque partie du train après une rupture d’attelage.
    Il doit pouvoir être actionné ou demandé en urgence de tout véhicule occupé, et tenir assez longtemps sans énergie extérieure.
    C’est en général un frein indirect à air comprimé ou à vide, où l’air donne à la fois la force et la commande. Il peut aussi être direct, électropneumatique, électrohydraulique ou électrique.
    L’autre grand emploi du frein à air est le frein de manœuvre, direct, sur le véhicule occupé et ceux qu’il télécommande.

- id: ch-friction-and-wheel-flats
  title: Frottement des semelles, enrayage et méplats
  topic: brakes
  cites: [pct-14:complement-1-2.1, pct-14:complement-1-2.3]
  keywords: [roue bloquée, plat, sabot de frein, Reibungswert, Bremsklotz, Haftreibung]
  text: |-
    Le frottement de la semelle ne doit jamais dépasser l’adhérence de la roue sur le rail : sinon la roue glisse et prend des méplats. Des limiteurs de pression l’évitent.
    Cette adhérence, plus faible que sur la route, explique les longs chemins de freinage.
    Le frottement dépend de la vitesse, de la pression de contact et des matières. Quand la vitesse monte, il chute avec la fonte grise, baisse peu avec le composite (K, L, LL) et ne change pas avec les disques.
    L’effort doit donc être limité à basse vitesse et, avec la fonte, renforcé à haute vitesse.

- id: ch-brake-rigging
  title: Timonerie, régleur et freinage de la charge
  topic: brakes
  cites: [pct-14:complement-1-3.1, pct-14:complement-1-3.2, pct-14:complement-1-3.3, pct-14:complement-1-3.4]
  keywords: [mécanique du frein, tringlerie, Bremsblock, Kolbenhub]
  doubt: Le schéma du wagon manque dans la copie disponible.
  text: |-
    Sur un wagon, le piston du cylindre presse les semelles par balanciers, tirants et triangles de frein. La manivelle du frein d’immobilisation agit sur la même timonerie, par une vis.
    Le bloc frein réunit cylindre, timonerie, régleur et semelle dans peu d’espace ; il y en a normalement un par roue.
    Le régleur de timonerie, en général automatique, rattrape l’usure. Sans lui, le jeu coûterait de l’air, du temps et parfois de l’effort de freinage.
    Le freinage de la charge adapte l’effort au poids du wagon : par dispositif vide / chargé, manuel ou automatique, ou en continu. S’il plafonne avant la pleine charge, le rapport de freinage baisse au-delà.

- id: ch-compressed-air-and-vacuum
  title: "Air comprimé et vide : notions de base"
  topic: brakes
  cites: [pct-14:complement-1-4, pct-14:complement-1-4.1, pct-14:complement-1-4.2]
  keywords: [pneumatique, unité de pression, Luftdruck, Druckausgleich]
  text: |-
    La pression atmosphérique vaut environ 1 bar : 10 N par cm², 10 m d’eau ou 760 mm de mercure.
    La pression de l’air comprimé se mesure en bars au-dessus de l’atmosphère.
    L’air va de la haute vers la basse pression, jusqu’à l’équilibre ; sa vitesse dépend de l’écart et de la résistance de la conduite. En se détendant, il pousse le piston jusqu’à l’appui des semelles.
    Le vide est une dépression qu’une pompe crée dans un espace clos ; il s’équilibre de la même façon.

- id: ch-brake-pipe-and-cocks
  title: "Conduite générale : robinets ouverts ou fermés"
  topic: brakes
  cites: [pct-14:complement-1-5.1.1, pct-14:complement-1-6.1, pct-14:complement-1-5.1]
  keywords: [position de la poignée, CG, HLL, Absperrhahn, Hahnstellung, manubrio]
  text: |-
    Le robinet d’arrêt de la conduite générale, sur chaque traverse frontale, est en général ouvert poignée horizontale, fermé poignée verticale. Fermé, il vide l’accouplement.
    Le robinet d’isolement du frein, à l’extérieur des voitures et wagons, est en général ouvert poignée verticale, fermé poignée horizontale.
    La conduite générale va du robinet de mécanicien à la queue ; elle alimente et commande les freins. Au frein à vide, un couvercle aspiré la ferme.
    Chaque bout de véhicule a au moins un boyau et un dispositif d’isolement. Les têtes d’accouplement diffèrent, pour exclure toute confusion de conduites. Certains attelages automatiques les raccordent eux-mêmes.

- id: ch-supply-pipes-explained
  title: Conduite d’alimentation et conduite du frein de manœuvre
  topic: brakes
  cites: [pct-14:complement-1-5.1.2, pct-14:complement-1-5.1.3]
  keywords: [conduite principale, HBL, Hauptluftbehälterleitung]
  text: |-
    La conduite d’alimentation doit être accouplée pour conduire depuis une voiture de commande, et pour les véhicules à frein EP direct ou à frein à air comprimé commandé par le vide.
    Elle distribue l’air des réservoirs principaux, et se ferme comme la conduite générale.
    La conduite du frein de manœuvre alimente ce frein sur le véhicule occupé et les véhicules moteurs en commande multiple. En général sans robinet, elle se ferme par une soupape dans les têtes d’accouplement.

- id: ch-compressed-air-brake-principle
  title: Principe du frein automatique à air comprimé
  topic: brakes
  cites: [pct-14:complement-1-6.1, pct-14:complement-1-6.1.1, pct-14:complement-1-6.1.2, pct-14:complement-1-6.3]
  keywords: [fonctionnement, Lösegrenze, Bremszylinderdruck, indirekte Bremse]
  text: |-
    Le frein est indirect : la conduite générale commande le distributeur, qui envoie l’air du réservoir auxiliaire au cylindre. Le véhicule moteur porte compresseur, réservoir principal et robinet de mécanicien.
    À la pression normale, les réservoirs sont remplis, le cylindre est à l’air libre et un ressort desserre : le frein est prêt.
    Quand la conduite baisse, le cylindre se remplit et serre.
    Le cylindre atteint son maximum, borné par un limiteur, pour une baisse de 1,5 bar. Sur un véhicule moteur desserré après un serrage, 0,6 bar de baisse en plus y refait de la pression.
    Le cylindre est entièrement desserré dès 0,2 bar sous la pression de service, pour que la queue des longs trains lâche aussi.

- id: ch-brake-distributor
  title: Rôle du distributeur de frein
  topic: brakes
  cites: [pct-14:complement-1-6.2.1, pct-14:complement-1-6.2.2]
  keywords: [triple valve, Dreidruckprinzip, Steuerbehälter]
  text: |-
    Le distributeur met automatiquement en communication conduite générale, réservoir auxiliaire, cylindre et air libre.
    Il rend le frein inépuisable s’il est bien utilisé, graduable dans les deux sens, prompt, régulier, à propagation rapide et fiable par tous les temps.
    Il compense les fuites du cylindre, ignore les petites variations de pression et tolère bien les surcharges.
    Il compare en général trois pressions : conduite générale, réservoir de commande (parfois remplacé par un ressort) et cylindre. Le réservoir auxiliaire fournit l’air du cylindre.

- id: ch-brake-distributor-phases
  title: Le distributeur, du remplissage au desserrage
  topic: brakes
  cites: [pct-14:complement-1-6.2.3, pct-14:complement-1-6.2.4, pct-14:complement-1-6.2.5, pct-14:complement-1-6.2.6, pct-14:complement-1-6.2.7]
  keywords: [modérable, tige creuse, Steuerkolben, mehrlösig]
  doubt: Les schémas manquent dans la copie disponible.
  text: |-
    Remplissage : la conduite générale charge les réservoirs auxiliaire et de commande par des valves de retenue ; le cylindre est à l’air libre.
    Serrage : la conduite baisse, le piston de commande monte, ferme l’échappement et ouvre la valve d’admission du cylindre.
    Position neutre : la pression du cylindre équilibre le piston, et le palier tient. L’effort est maximal quand cylindre et réservoir auxiliaire sont à égalité.
    Desserrage gradué : chaque hausse dans la conduite laisse échapper une part de l’air du cylindre, jusqu’au nouvel équilibre.
    Le desserrage n’est complet qu’une fois la pression initiale revenue et le réservoir auxiliaire rempli.

- id: ch-brake-propagation-speed
  title: Vitesse de propagation et accélérateur de vidange
  topic: brakes
  cites: [pct-14:complement-1-6.4, pct-14:complement-1-7.2, pct-14:complement-1-11]
  keywords: [onde de freinage, temps de réaction, Schnellbremsventil]
  text: |-
    La vitesse de propagation se mesure du serrage rapide au début de la montée en pression dans le dernier cylindre. Plus elle est haute, plus l’arrêt est court.
    À l’air comprimé, la valve accélératrice du distributeur la porte entre 250 et 280 m/s environ, contre 90 à 180 m/s sans elle.
    Au frein à vide, elle est en général de 15 m/s, et d’environ 200 m/s au serrage rapide.
    Lors d’une vidange rapide, les accélérateurs de vidange de certaines voitures ouvrent la conduite générale sur place, et ne se referment qu’une fois celle-ci vide. Au frein à vide, voitures et wagons peuvent avoir des valves d’action rapide.

- id: ch-passenger-brake
  title: Freins voyageur V et R
  topic: brakes
  cites: [pct-14:complement-1-6.6.1, pct-14:complement-1-6.6.2, pct-14:complement-1-6.5, pct-14:complement-1-6.8]
  keywords: [régime P, haute puissance, P-Bremse, R-Bremse, Füllzeit, Lösezeit]
  text: |-
    Le frein V est rapide : il serre en 3 à 5 secondes environ et lâche en 10 à 20 secondes. Fait pour les trains légers ou moyens, il demande des freins uniformes et des attelages tendus.
    Le frein R est un frein V pour les vitesses élevées, jusqu’à 160 km/h. Avec des semelles en fonte grise, il serre plus fort au-dessus d’un seuil (par exemple 80 km/h) et revient à la normale sous un autre (par exemple 50 km/h). Disques et composites s’en passent.
    Un train rapide a besoin d’un frein rapide ; un long train lourd, d’un frein lent qui limite les efforts longitudinaux.
    Le dispositif d’inversion choisit le régime : MV, MVR ou MR sur les véhicules moteurs ; surtout MV, RIC/R, RIC/R+Mg ou RIC/R/R+Mg sur les autres.

- id: ch-freight-brake
  title: Frein marchandise M
  topic: brakes
  cites: [pct-14:complement-1-6.7]
  keywords: [régime G, G-Bremse, Füllzeit, Lösezeit]
  text: |-
    Le frein M est lent : il serre en 18 à 35 secondes environ, selon la longueur du train, et lâche en 45 à 60 secondes. Le chemin de freinage s’allonge.
    Il sert aux trains de marchandises lourds et hétérogènes, ou très longs, où un freinage maladroit peut faire chevaucher les tampons et dérailler.
    Le cylindre monte d’abord vite à 0,8 bar, par la valve à pression minimale, puis lentement : les efforts s’égalisent dans le train.

- id: ch-driver-brake-valve-positions
  title: Positions du robinet de mécanicien
  topic: brakes
  cites: [pct-14:complement-1-6.9, pct-14:complement-1-16]
  keywords: [manipulateur de frein, FbV, Abschlussstellung, Bremsrechner]
  text: |-
    Remplissage : la conduite générale se remplit vite, souvent par un bref à-coup suivi d’une surcharge à basse pression de 0,2 à 0,4 bar.
    Marche : la surcharge s’élimine sans faire serrer, la pression de service est tenue et les petites fuites sont compensées.
    Serrage : la pression baisse par paliers, jusqu’au serrage à fond.
    Serrage d’urgence : la conduite se vide d’un coup.
    Neutre : le réservoir principal n’alimente plus la conduite.
    Avec un calculateur de freinage, les commandes passent par l’électronique. Un robinet de secours ou une valve du frein d’urgence permet un serrage rapide sans elle.

- id: ch-brake-release-valve
  title: Valve de décharge
  topic: brakes
  cites: [pct-14:complement-1-6.10]
  keywords: [purge, tirette, valve de desserrage, Lösezug, auslösen]
  text: |-
    La valve de décharge desserre un véhicule en vidant ses appareils, sans remonter la conduite générale.
    Elle se tire normalement des deux côtés d’une voiture ou d’un wagon. Sur un véhicule moteur, elle est au tableau pneumatique ; une valve électromagnétique peut vider les cylindres depuis la cabine.

- id: ch-ep-brake-explained
  title: Frein électropneumatique (EP)
  topic: brakes
  cites: [pct-14:complement-1-6.11, pct-14:complement-1-6.11.1, pct-14:complement-1-6.11.2]
  keywords: [câble EP, FEP, Steuerleitung, EP-Leitung]
  text: |-
    Le frein EP commande électriquement le frein automatique : tous les véhicules serrent ou lâchent ensemble, avec peu de compression, quelle que soit la longueur du train.
    Un câble transmet et surveille les ordres. Si cette commande fait défaut, la conduite générale prend le relais.
    Frein EP direct : sur chaque véhicule, une valve règle la pression des cylindres selon un ordre proportionnel à l’effort voulu.
    Frein EP indirect : au gré du robinet de mécanicien, deux électrovalves par véhicule vident la conduite générale ou la remplissent depuis la conduite d’alimentation.

- id: ch-vacuum-brake-principle
  title: Principe du frein à vide
  topic: brakes
  cites: [pct-14:complement-1-7.1.1, pct-14:complement-1-7.1, pct-14:complement-1-7.1.2, pct-14:complement-1-7.3]
  keywords: [voie étroite, Luftsaugebremse, Schmalspur, scartamento ridotto]
  text: |-
    Le frein à vide est desserré et prêt quand la pompe du véhicule moteur a fait 52 cmHg de vide dans les deux chambres de chaque cylindre.
    Une valve de retenue garde le vide dans la chambre supérieure et son réservoir supplémentaire.
    Pour serrer, le robinet de mécanicien laisse entrer l’air dans la conduite générale et la chambre inférieure : l’écart de pression pousse le piston.
    Dans le frein à air comprimé commandé par le vide, un distributeur à trois pressions dose l’air de la conduite d’alimentation. Il admet un anti-enrayeur, un frein de manœuvre et un frein antipatinage.
    Si la conduite d’alimentation tombe sous 5,5 bars, la conduite générale est mise automatiquement à l’air libre.

- id: ch-shunting-brake-explained
  title: Frein de manœuvre et frein remorque
  topic: brakes
  cites: [pct-14:complement-1-8, pct-14:complement-1-12]
  keywords: [frein de la locomotive, direkte Bremse, Zusatzbremse, freno diretto]
  text: |-
    Le frein de manœuvre est le frein à air direct d’un véhicule moteur ou d’une voiture de commande. Il agit aussi, le cas échéant, en unité multiple, ou de la voiture de commande sur le véhicule moteur.
    Son robinet dose en continu, dans les deux sens, l’air du réservoir principal, jusqu’à une pression limitée.
    Le frein remorque fait suivre le frein automatique de la charge remorquée : une valve-relais règle la conduite générale d’après la pression du frein de manœuvre.

- id: ch-track-brake-and-safety-brake
  title: Frein sur rails et frein de sécurité
  topic: brakes
  cites: [pct-14:complement-1-1.2.3, pct-14:complement-1-9, pct-14:complement-1-17]
  keywords: [frein magnétique, Mg, Magnetschienenbremse, freno magnetico]
  text: |-
    Le frein sur rails abaisse des patins sur le rail, en général par aimants ou électro-aimants. Son effort ne dépend pas de l’adhérence des roues.
    Il raccourcit un serrage rapide, surtout en zone de chemin de fer routier, supplée un frein électrique défaillant, ou sert de frein d’immobilisation.
    Un frein de sécurité est un frein indépendant de cette adhérence, sur rails ou à crémaillère notamment. Il s’emploie au-delà de 60 ‰, et en zone de chemin de fer routier si la vitesse n’y est pas réduite en conséquence.

- id: ch-emergency-brake-devices
  title: Frein d’alarme, inhibition et demande de freinage d’urgence
  topic: brakes
  cites: [pct-14:complement-1-10, pct-14:complement-1-10.1, pct-14:complement-1-10.2, pct-14:complement-1-10.2.1, pct-14:complement-1-10.2.2]
  keywords: [NBÜ, NBA, signal d’alarme, clé carrée, Vierkant]
  text: |-
    En règle générale, tout véhicule où l’on peut voyager a un frein d’alarme, pour arrêter le convoi en urgence.
    Sa valve, que chacun peut ouvrir, vide la conduite générale, souvent en sifflant. Elle se réarme d’ordinaire par un dispositif spécial ou la clé à wagon. Fourgons, wagons et véhicules de service peuvent n’avoir qu’un robinet.
    Certains véhicules pour voyageurs ont l’un des deux systèmes suivants, qui évitent l’arrêt à un mauvais endroit.
    Avec l’inhibition, le serrage d’urgence a lieu et s’annonce en cabine ; le mécanicien peut le ponter, mais pas une autre perte d’air, comme une rupture d’attelage.
    Avec la demande de freinage d’urgence, l’alarme s’annonce en cabine sans provoquer de serrage.

- id: ch-complementary-brake-explained
  title: Frein complémentaire
  topic: brakes
  cites: [pct-14:complement-1-13.1]
  keywords: [frein N, locomotive remorquée, Schlepplok, Traktor]
  doubt: L’italien dit que la conduite tombe sous 2,5 bars ; le français et l’allemand, qu’elle baisse de 2,5 bars.
  text: |-
    Le frein complémentaire ne serre que si la conduite générale baisse d’environ 2,5 bars. Un serrage ordinaire ou à fond, ou le frein remorque, ne le fait pas agir.
    Il lâche quand la conduite remonte à la valeur du serrage à fond.
    Il équipe les tracteurs sans frein automatique, et les véhicules moteurs dont ce frein est inactif en remorque.

- id: ch-rack-complementary-brake
  title: "Crémaillère : frein complémentaire des lignes mixtes"
  topic: brakes
  only_for: rack
  cites: [pct-14:complement-1-13.2]
  keywords: [roue dentée, Zahnstange, Zahnradbremse]
  text: |-
    Sur une ligne mixte, voitures et wagons peuvent avoir un frein à adhérence et un frein à crémaillère retardé.
    Une baisse modérée de la pression, ou du vide jusqu’à 25 cmHg, ne serre que le premier, qui suffit à tenir la vitesse en descente.
    Une baisse plus forte, dès 24 cmHg de vide, serre aussi le frein à crémaillère.

- id: ch-anti-slip-and-anti-slide
  title: Frein antipatinage et anti-enrayeur
  topic: brakes
  cites: [pct-14:complement-1-14, pct-14:complement-1-15]
  keywords: [ABS, roues qui patinent, Schleuderschutz]
  text: |-
    Le frein antipatinage serre légèrement les essieux moteurs pour qu’ils ne s’emballent pas. Une soupape électropneumatique, automatique ou à bouton, l’applique et le lâche très vite.
    L’anti-enrayeur évite le blocage des roues au freinage, qui allonge l’arrêt et fait des méplats.
    Il compare la rotation des essieux, vide le cylindre de celui qui ralentit trop, puis rétablit le freinage dès qu’il tourne normalement.

- id: ch-spring-brake
  title: Frein à ressort et desserrage de secours
  topic: brakes
  cites: [pct-14:complement-1-18.2, pct-14:complement-1-18, pct-14:complement-1-18.1]
  keywords: [frein à accumulation, frein de parc, Federspeicher, FSB]
  text: |-
    Après un desserrage de secours, le frein à ressort ne freine plus. Ce desserrage, par un dispositif spécial, est le seul possible quand la force de desserrage manque.
    Le frein à ressort sert de frein d’immobilisation, et parfois d’élément du frein automatique.
    Un ressort dans le cylindre le serre ; une force pneumatique, hydraulique ou électromagnétique le desserre.
