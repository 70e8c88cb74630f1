- id: ch-signal-stop
  title: Arrêt (signal principal)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.3, pct-2:1.2.1]
  keywords: [signal fermé, feu rouge, Halt zeigendes Signal, rotes Licht, segnale chiuso, luce rossa]
  appearance: Le rouge est en règle générale la couleur de l’arrêt. L’image elle-même n’est pas décrite.
  text: |-
    S’arrêter devant le signal.
    Le signal d’avant montre l’avertissement. Par exception, il peut montrer l’itinéraire court, ou être remplacé par le panneau d’absence de signal avancé d’entrée.
  doubt: "L’exception ne figure que sous l’une des deux images, qui manquent : on ne voit pas quel système elle concerne."
- id: ch-signal-warning
  title: Avertissement
  topic: signals
  signal: trains
  cites: [pct-2:5.2.2, pct-2:1.2.1]
  keywords: [avancé fermé, feu orange, Warnung zeigendes Vorsignal, luce arancione, caution]
  appearance: L’orange est en règle générale la couleur de l’avertissement. L’image elle-même n’est pas décrite.
  text: |-
    Ralentir pour pouvoir s’arrêter devant le prochain signal à l’arrêt.
- id: ch-signal-advance-warning
  title: Préavertissement
  topic: signals
  signal: trains
  cites: [pct-2:5.2.2]
  keywords: [cantons courts, Kurzblock, übernächstes Signal, blocco breve]
  text: |-
    Ralentir pour pouvoir s’arrêter devant le deuxième signal à venir.
    Le premier est à l’avertissement, le deuxième à l’arrêt. Entre les deux, la distance ne suffit pas pour freiner depuis la vitesse maximale.
- id: ch-signal-clear
  title: Voie libre (image 1)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.5, pct-2:1.2.1]
  keywords: [signal ouvert, feu vert, grünes Licht, luce verde, green light]
  appearance: "Le vert est en règle générale la couleur de la voie libre. L’image n’est pas décrite : la couleur seule ne permet pas de la reconnaître."
  text: |-
    Rouler à la vitesse maximale que donnent les tableaux des parcours.
- id: ch-signal-clear-announced
  title: Annonce de voie libre (image 1*)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.4]
  keywords: [avancé ouvert, Vorsignal offen, avanzato aperto]
  text: |-
    Dès le prochain signal vaut la vitesse maximale que donnent les tableaux des parcours.
- id: ch-signal-announced-40
  title: Annonce de vitesse 40 km/h (image 2*)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.6]
  keywords: [système L, Vorsignal 40, avanzato 40]
  text: |-
    40 km/h au plus dès le prochain signal, ou dès l’aiguille à laquelle il se rapporte.
    Si les tableaux des parcours donnent moins, c’est leur vitesse qui compte.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-speed-40
  title: Exécution de vitesse 40 km/h (image 2)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.7]
  keywords: [système L, Fahrt mit 40, corsa a 40, Fahrbegriff 2]
  text: |-
    40 km/h au plus dès ce signal, ou dès l’aiguille à laquelle il se rapporte.
    Si les tableaux des parcours donnent moins, c’est leur vitesse qui compte.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-announced-60
  title: Annonce de vitesse 60 km/h (image 3*)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.6]
  keywords: [système L, Vorsignal 60, avanzato 60]
  text: |-
    60 km/h au plus dès le prochain signal, ou dès l’aiguille à laquelle il se rapporte.
    Les tableaux des parcours peuvent donner une vitesse plus élevée, qui vaut alors.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-speed-60
  title: Exécution de vitesse 60 km/h (image 3)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.7]
  keywords: [système L, Fahrt mit 60, corsa a 60, Fahrbegriff 3]
  text: |-
    60 km/h au plus dès ce signal, ou dès l’aiguille à laquelle il se rapporte.
    Les tableaux des parcours peuvent donner une vitesse plus élevée, qui vaut alors.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-announced-90
  title: Annonce de vitesse 90 km/h (image 5*)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.6]
  keywords: [système L, Vorsignal 90, avanzato 90]
  text: |-
    90 km/h au plus dès le prochain signal, ou dès l’aiguille à laquelle il se rapporte.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-speed-90
  title: Exécution de vitesse 90 km/h (image 5)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.7]
  keywords: [système L, Fahrt mit 90, corsa a 90, Fahrbegriff 5]
  text: |-
    90 km/h au plus dès ce signal, ou dès l’aiguille à laquelle il se rapporte.
    Un réseau à voie étroite peut imposer moins.
- id: ch-signal-announced-n
  title: Annonce de vitesse par un nombre (système N)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.6, pct-2:5.1.3]
  keywords: [chiffre lumineux, Ziffer, cifra]
  appearance: Un point lumineux et un nombre. Ce qui distingue l’annonce de l’exécution n’est pas décrit.
  text: |-
    Dès le prochain signal, la vitesse maximale en km/h est le nombre multiplié par 10.
  doubt: Le signe de multiplication manque dans notre copie française. Le texte italien dit bien de multiplier par 10.
- id: ch-signal-speed-n
  title: Exécution de vitesse par un nombre (système N)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.7, pct-2:5.1.3]
  keywords: [chiffre lumineux, Ziffer, cifra]
  appearance: Un point lumineux et un nombre. Ce qui distingue l’annonce de l’exécution n’est pas décrit.
  text: |-
    Dès ce signal, la vitesse maximale en km/h est le nombre multiplié par 10.
  doubt: Le signe de multiplication manque dans notre copie française. Le texte italien dit bien de multiplier par 10.
- id: ch-signal-short-route
  title: Itinéraire court (image 6)
  topic: signals
  signal: trains
  cites: [pct-2:5.2.8]
  keywords: [distance réduite, verkürzter Abstand, distanza accorciata]
  text: |-
    40 km/h au plus dès ce signal. Le suivant est à l’arrêt, et plus proche que d’ordinaire.
    Si les tableaux des parcours donnent moins, c’est leur vitesse qui compte.
    Le point d’arrêt peut aussi être un bout de voie muni d’un feu rouge.
    Pour l’image 6 seulement : la vitesse peut valoir dès l’aiguille concernée, un signal de barrage peut suivre, et un réseau à voie étroite peut imposer moins.
- id: ch-signal-occupied
  title: Signal de voie occupée
  topic: signals
  signal: trains
  cites: [pct-2:5.3.1, pct-6:5.4.2]
  keywords: [entrée sur voie occupée, Einfahrt in besetztes Gleis, entrata su binario occupato]
  text: |-
    S’attendre à un obstacle sur le tronçon qui suit le signal : 40 km/h au plus au seuil de vitesse, puis marche à vue une distance de freinage plus loin.
    Sous une première forme, il accompagne un signal principal à l’itinéraire court ou à l’exécution de vitesse 40 km/h ; le signal avancé du même endroit est alors éteint.
    Sous l’autre, il accompagne un avertissement, et le signal d’avant annonce ou impose 40 km/h.
- id: ch-signal-auxiliary-l
  title: Signal auxiliaire du système L
  topic: signals
  signal: trains
  cites: [pct-2:8.2.2, pct-9:2.4.3]
  keywords: [franchir un signal fermé, rot blinkend, rosso lampeggiante]
  appearance: Soit un signal auprès du signal principal éteint ou à l’arrêt, soit une image avec feu rouge clignotant. Le reste n’est pas décrit.
  text: |-
    Assentiment à franchir le signal principal, en marche à vue jusqu’au suivant.
    S’il s’éteint avant le passage de la tête du train, s’arrêter aussitôt et appeler le chef-circulation.
    S’attendre à l’arrêt au prochain signal, ou à l’avertissement si c’est un signal avancé.
- id: ch-signal-auxiliary-n
  title: Signal auxiliaire du système N
  topic: signals
  signal: trains
  cites: [pct-2:8.2.2, pct-9:2.4.3]
  keywords: [franchir un signal fermé, rot blinkend, rosso lampeggiante]
  appearance: Feu rouge clignotant au signal principal.
  text: |-
    Assentiment à franchir le signal principal, en marche à vue jusqu’au suivant.
    S’il s’éteint avant le passage de la tête du train, s’arrêter aussitôt et appeler le chef-circulation.
    S’attendre à l’arrêt ou à l’avertissement au prochain signal.
    Une fois passé un panneau de vitesse de pleine voie, aucun signal principal à l’arrêt ne suit.
- id: ch-signal-main-l
  title: Signal principal du système L
  topic: signals
  signal: trains
  cites: [pct-2:5.1.5]
  keywords: [reconnaître un signal, Signallinsen, lenti]
  appearance: "Lampes sur une ligne verticale ; le rouge et le rouge de secours peuvent être un peu décalés. Si cela ne suffit pas à le reconnaître : plaque blanche bordée de noir, à point noir."
  text: |-
    Il peut montrer l’arrêt, l’avertissement, l’itinéraire court, le signal auxiliaire, la voie libre ou son annonce, une vitesse ou son annonce.
- id: ch-signal-main-n
  title: Signal principal du système N
  topic: signals
  signal: trains
  cites: [pct-2:5.1.5]
  keywords: [rond, reconnaître un signal, rund, rotondo]
  appearance: Cercle blanc réfléchissant autour des lampes.
  text: |-
    Il peut montrer l’arrêt, l’avertissement, la voie libre, la voie occupée, l’itinéraire court, le signal auxiliaire, une vitesse ou son annonce.
- id: ch-signal-main-mini
  title: Signal principal mini
  topic: signals
  signal: trains
  cites: [pct-2:5.1.5]
  keywords: [petit signal, triage, dépôt]
  appearance: Deux lampes superposées, près du sol ; au-dessus du signal nain là où il y en a.
  text: |-
    Il ne montre que l’arrêt ou l’avertissement, et vaut pour une seule voie.
    On le trouve dans les installations d’entretien, de manœuvre et de marchandises limitées à 40 km/h.
- id: ch-signal-distant-l
  title: Signal avancé du système L
  topic: signals
  signal: trains
  cites: [pct-2:5.1.4]
  keywords: [images possibles, Signalbilder, immagini]
  text: |-
    Il peut montrer l’avertissement, la voie libre ou son annonce, une vitesse ou son annonce.
- id: ch-signal-distant-n
  title: Signal avancé du système N
  topic: signals
  signal: trains
  cites: [pct-2:5.1.4]
  keywords: [reconnaître un signal, viereckig, quadrato]
  appearance: Cadre carré réfléchissant autour des lampes.
  text: |-
    Il peut montrer l’avertissement, la voie libre, une vitesse ou son annonce.
- id: ch-signal-repeater
  title: Signal répétiteur
  topic: signals
  signal: trains
  cites: [pct-2:5.1.4]
  keywords: [répétition, segnale di ripetizione]
  appearance: "Système N : deux étoiles noires sur un panneau blanc réfléchissant."
  text: |-
    Il répète un signal là où le suivant se voit mal. Il ne laisse pas la distance pour freiner depuis la vitesse maximale.
    Il ne compte pas comme prochain signal au sens des prescriptions.
- id: ch-signal-blocking
  title: Signal de barrage
  topic: signals
  signal: trains
  cites: [pct-2:2.1.1]
  keywords: [barrage fermé, Sperrsignal Halt, sbarramento chiuso]
  text: |-
    À l’arrêt : trains et manœuvres s’arrêtent devant lui.
    Si un itinéraire de train s’y termine, le signal d’avant montre l’itinéraire court ou l’avertissement.
- id: ch-signal-semaphore-stop
  title: "Sémaphore : arrêt"
  topic: signals
  signal: trains
  cites: [pct-2:annexe-2-1.1.1]
  keywords: [signal mécanique, palette, bras]
  appearance: De jour, une aile horizontale vers la droite. De nuit, un feu rouge.
  text: |-
    S’arrêter avant le sémaphore.
    Un avertissement peut le précéder.
- id: ch-signal-semaphore-clear
  title: "Sémaphore : voie libre"
  topic: signals
  signal: trains
  cites: [pct-2:annexe-2-1.1.2]
  keywords: [signal mécanique, palette, bras]
  appearance: De jour, l’aile du haut en oblique, montant à droite. De nuit, un feu vert.
  text: |-
    Rouler à la vitesse maximale que donnent les tableaux des parcours (image 1).
    Le signal suivant montre la voie libre, une annonce de vitesse ou l’avertissement.
- id: ch-signal-semaphore-40
  title: "Sémaphore : exécution de vitesse"
  topic: signals
  signal: trains
  cites: [pct-2:annexe-2-1.1.3]
  keywords: [signal mécanique, palette, bras]
  appearance: De jour, deux ailes en oblique, montant à droite. De nuit, un feu vert avec un feu orange dessous.
  text: |-
    40 km/h au plus dès ce signal, ou dès l’aiguille à laquelle il se rapporte (image 2).
    Si les tableaux des parcours donnent moins, c’est leur vitesse qui compte.
    Le signal suivant montre la voie libre, une vitesse, son annonce ou l’avertissement.
- id: ch-signal-no-subway
  title: Signal d’entrée dans une gare sans accès dénivelé aux quais
  topic: signals
  signal: stations
  cites: [pct-2:5.3.2]
  keywords: [passage à pied, voyageurs sur les voies, gleichzeitige Einfahrten, entrate contemporanee]
  text: |-
    Allumé : entrées simultanées, ou entrée sur la voie qui est le plus près du bâtiment.
    Son signal montre alors l’itinéraire court ou l’exécution de vitesse 40 km/h, et le signal avancé du même endroit est éteint.
  doubt: Le français parle de la voie la plus proche du bâtiment ; l’allemand, plus largement, d’une voie plus proche.
- id: ch-signal-track-number
  title: Indicateurs de numéro de voie et de direction (système L)
  topic: signals
  signal: stations
  cites: [pct-2:5.3.3]
  keywords: [tableau indicateur, faisceau, Gleisanzeiger]
  text: |-
    Ils disent d’où part ou bien où mène l’itinéraire établi : l’un nomme la voie, l’autre la direction ou le faisceau.
    Ils se rapportent au signal principal du même support.
- id: ch-signal-group-arrow
  title: Flèche indicatrice pour signal de groupe
  topic: signals
  signal: stations
  cites: [pct-2:5.3.4]
  keywords: [signal de sortie commun, Gruppenausfahrsignal]
  text: |-
    Elle désigne la voie d’où part l’itinéraire établi.
    Elle se rapporte au signal principal du même support.
- id: ch-signal-proceed-indicator
  title: Signal annonciateur de voie libre
  topic: signals
  signal: stations
  cites: [pct-2:5.3.5]
  keywords: [signal de groupe, Gruppensignal, segnale di gruppo]
  text: |-
    Le signal principal auquel il appartient est à voie libre pour cette voie-ci.
- id: ch-signal-group-stop-board
  title: Indicateur de point d’arrêt pour signal de groupe
  topic: signals
  signal: stations
  cites: [pct-2:5.3.6]
  keywords: [croisement, dépassement, Kreuzung, incrocio]
  text: |-
    À l’entrée, s’arrêter avant lui si le signal de groupe est à l’arrêt.
    Il a toujours un annonciateur de voie libre ou un indicateur d’image de voie libre.
    Au départ, l’assentiment est donné si le signal de groupe est à voie libre et que l’annonciateur est allumé, ou que son image est celle de l’indicateur.
    Il peut se trouver avant le signal limite de garage ou le contrôle de l’état libre de la voie qui sert aux croisements et dépassements.
- id: ch-signal-aspect-board
  title: Indicateur d’image de voie libre
  topic: signals
  signal: stations
  cites: [pct-2:5.3.6]
  keywords: [Im, signal de groupe, Gruppensignal]
  text: |-
    Il dit quelle image le signal de groupe montre pour une sortie depuis cette voie.
    Il peut être répété au point d’arrêt usuel. Im y abrège image de voie libre.
- id: ch-signal-dead-end
  title: Signal de cul-de-sac
  topic: signals
  signal: stations
  cites: [pct-2:5.3.7]
  keywords: [impasse, voie de sécurité]
  text: |-
    Un train doit s’arrêter avant l’aiguille qui conduit au cul-de-sac.
    Il existe avec une lanterne pivotante ou fixe.
- id: ch-signal-no-distant
  title: Panneau d’absence de signal avancé d’entrée
  topic: signals
  signal: stations
  cites: [pct-2:5.4.1]
  keywords: [sans avancé, fehlendes Einfahrvorsignal]
  text: |-
    S’attendre à l’arrêt au signal d’entrée, qui suit à distance de freinage.
- id: ch-signal-s-board
  title: "Panneau S : absence de signal d’entrée"
  topic: signals
  signal: stations
  cites: [pct-2:5.4.2]
  keywords: [gare sans signal d’entrée, S-Tafel]
  text: |-
    La gare n’a pas de signal d’entrée. Sa première aiguille suit à distance de freinage.
- id: ch-signal-h-board
  title: "Panneau H : halte"
  topic: signals
  signal: stations
  cites: [pct-2:5.5.1]
  keywords: [annonce d’une halte, H-Tafel]
  text: |-
    Une halte suit. Son milieu est à distance de freinage.
- id: ch-signal-request-stop
  title: Signal pour arrêt facultatif
  topic: signals
  signal: stations
  cites: [pct-2:5.5.2]
  keywords: [arrêt sur demande, Halt auf Verlangen, fermata a richiesta]
  text: |-
    Allumé, il oblige à s’arrêter les trains dont la marche prévoit cet arrêt facultatif.
    Il est placé là où l’on monte, dans les haltes et les gares à arrêt facultatif. Les anciens modèles n’ont qu’une lampe.
- id: ch-signal-threshold-first-points
  title: Panneau de seuil de vitesse d’entrée (système L)
  topic: signals
  signal: speed
  cites: [pct-2:5.5.3]
  keywords: [vitesse d’entrée, Einfahrgeschwindigkeit, velocità d’entrata]
  text: |-
    Le seuil de vitesse est à la première aiguille.
    Le panneau est posé au signal avancé d’entrée.
- id: ch-signal-entry-ahead
  title: Panneau de préannonce d’un signal d’entrée (système N)
  topic: signals
  signal: stations
  cites: [pct-2:5.5.4]
  keywords: [Voranzeige Einfahrsignal, preavviso]
  text: |-
    Le prochain signal est celui d’entrée. Un répétiteur ne compte pas.
- id: ch-signal-line-speed
  title: Panneau de vitesse de pleine voie (système N)
  topic: signals
  signal: speed
  cites: [pct-2:5.5.5, pct-6:2.3.3]
  keywords: [seuil de vitesse, accélérer, Geschwindigkeitsschwelle, soglia di velocità]
  text: |-
    La vitesse de pleine voie vaut dès ce panneau, mais pas avant que la queue du train ait quitté les aiguilles en déviation. Les autres conditions pour accélérer demeurent.
    Il vient après un signal principal.
- id: ch-signal-protection-acts
  title: Panneau d’annonce de fonctionnement du contrôle de la marche des trains
  topic: signals
  signal: boards
  cites: [pct-2:5.5.6]
  keywords: [déclenchement à voie libre, Ansprechen bei Fahrt]
  text: |-
    Au signal avancé qui suit aussitôt, le contrôle de la marche des trains réagit à l’avertissement, mais également à certaines images de voie libre.
- id: ch-signal-stopping-point
  title: Indicateurs de point d’arrêt et de longueur de train
  topic: signals
  signal: stations
  cites: [pct-2:5.5.7]
  keywords: [où s’arrêter à quai, Halteort am Perron, posto di fermata]
  text: |-
    Ils marquent où s’arrêter : pour tous les trains de voyageurs, ou selon la longueur du train.
    Outre l’indicateur pour trains de voyageurs de 100 m, on trouve 05 pour 50 m, 15 pour 150 m, 2 pour 200 m, 25 pour 250 m, 3 pour 300 m, 35 pour 350 m, 4 pour 400 m, et ainsi de suite.
    L’indicateur de longueur vaut pour tout train de la longueur inscrite ; les anciens peuvent compter en essieux.
    La longueur inclut le véhicule moteur. Un train d’une autre longueur décale son arrêt d’autant.
- id: ch-signal-departure-fixed
  title: Signal fixe d’autorisation de départ
  topic: signals
  signal: stations
  cites: [pct-2:5.6.1, pct-2:5.6]
  keywords: [ordre de départ, Abfahrbefehl, Abfahrsignal, segnale di partenza]
  text: |-
    Il donne l’autorisation de départ.
    Il est interdit de le donner avant l’assentiment pour la sortie.
- id: ch-signal-departure-staff
  title: Autorisation de départ donnée par le personnel
  topic: signals
  signal: staff
  cites: [pct-2:5.6.2, pct-2:5.6]
  keywords: [ordre de départ, Abfahrbefehl, Kelle, segnale di partenza]
  appearance: Un coup long de sifflet à roulette, bras levé une fois dans le sens de marche (de nuit, feu blanc ou vert). Ou la palette de commandement (de nuit, feu vert) balancée lentement en travers du train, jusqu’au démarrage.
  text: |-
    Ces signaux donnent l’autorisation de départ quand le signal fixe ne peut pas le faire.
    Il est interdit de les donner avant l’assentiment pour la sortie.
