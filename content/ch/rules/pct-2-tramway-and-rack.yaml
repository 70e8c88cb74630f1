- id: ch-signal-rack
  title: "Crémaillère : signaux avancé, d’exécution et final"
  topic: signals
  signal: speed
  only_for: rack
  cites: [pct-2:2.3.6]
  keywords: [Zahnrad, Zahnstangeneinfahrt, dentiera]
  appearance: Les lettres C et F ; en Suisse alémanique, A et E.
  text: |-
    La crémaillère commence au signal d’exécution : l’aborder sans dépasser la vitesse signalée. Elle finit au signal final.
    Un signal avancé peut donner cette vitesse, environ 150 m plus tôt.
- id: ch-signal-tram-general
  title: "Tramways : application des règles sur les signaux"
  topic: signals
  only_for: tramway
  cites: [pct-2:1.1.6, pct-2:1.1.3, pct-2:2.2.3, pct-2:3.1, pct-2:3.2.3, pct-2:5.5.8]
  keywords: [tram, Trambetrieb, marquage au sol, Bodenmarkierung]
  text: |-
    Les règles sur les signaux valent pour les tramways, sans les compléments 1 et 2. Vitesses et aiguilles y ont leurs propres signaux.
    Un signal peut être placé autrement, même au-dessus de la voie, si l’on voit bien à qui il s’adresse.
    Un marquage au sol peut compléter un signal fixe ; il ne le remplace que si les PCT le prévoient.
    S’il y a plusieurs avertisseurs, l’entreprise doit en régler l’emploi.
    Le gestionnaire de l’infrastructure définit les signaux de point d’arrêt et, sur le modèle ferroviaire, les signaux fixes de manœuvre.
    En manœuvre, un tram porte les mêmes feux qu’en train.
- id: ch-signal-tram-speed
  title: "Tramways : écran de vitesse"
  topic: signals
  signal: speed
  only_for: tramway
  cites: [pct-2:2.3.7]
  keywords: [tram, Trambetrieb]
  text: |-
    La vitesse affichée, en km/h, est le maximum dès l’écran ; en signalisation continue, jusqu’au suivant.
    Aux aiguilles, des flèches peuvent donner la direction concernée.
    Les prescriptions d’exploitation peuvent fixer les couleurs, une marque permettant d’accélérer dès la tête du train, et la vitesse de voies de service sans écran. Elles nomment les voies de ligne sans signalisation continue.
- id: ch-signal-tram-curve
  title: "Tramways : écran de vitesse en courbe"
  topic: signals
  signal: speed
  only_for: tramway
  cites: [pct-2:2.3.7]
  keywords: [tram, Trambetrieb]
  appearance: Écran rond, aux couleurs que l’infrastructure peut fixer ; parfois avec des flèches aux aiguilles.
  text: |-
    La vitesse affichée est le maximum dès le début de la courbe.
    La fin n’est d’ordinaire pas signalée ; l’infrastructure peut prévoir un signal ou un marquage au sol.
    En signalisation continue, ces écrans et ces marques n’existent pas.
- id: ch-signal-tram-restriction
  title: "Tramways : signaux de ralentissement"
  topic: signals
  signal: speed
  only_for: tramway
  cites: [pct-2:2.3.8]
  keywords: [tram, Trambetrieb, chantier]
  appearance: La vitesse est sur un panneau rectangulaire, sous, sur ou à côté du signal d’exécution. Les signaux peuvent être éclairés.
  text: |-
    La vitesse, inscrite en km/h, vaut du signal d’exécution jusqu’à ce que le dernier véhicule ait passé le signal final. Un autre signal d’exécution peut suivre à sa place.
    Un signal avancé l’annonce : il est en règle générale obligatoire où la voie admet plus de 50 km/h, et posé au besoin ailleurs.
- id: ch-signal-tram-points
  title: "Tramways : signaux d’aiguilles"
  topic: signals
  signal: points
  only_for: tramway
  cites: [pct-2:2.5.9]
  keywords: [tram, Trambetrieb, verrouillage, Verschlussanzeige]
  appearance: Lumière blanche, jaune ou orange, ou écran en tôle de même image. Le nom de l’aiguille est sur le cadre ou sur un panneau.
  text: |-
    Signal électrique éteint ou clignotant : l’aiguille n’est pas en fin de course.
    Ils ne valent en général que par la pointe. Ils montrent la position droite (branche rectiligne ou extérieure) ou déviée (branche déviée ou intérieure).
    L’indication de verrouillage dit que l’aiguille ne peut pas être manœuvrée électriquement.
    Les prescriptions d’exploitation peuvent marquer le type d’aiguille par une couleur, signaler les récepteurs de commande et fixer la vitesse pour les franchir.
- id: ch-signal-tram-track-number
  title: "Tramways : indicateur de numéro de voie"
  topic: signals
  signal: points
  only_for: tramway
  cites: [pct-2:2.5.9]
  keywords: [tram, Trambetrieb]
  appearance: Lumière blanche, jaune ou orange.
  text: |-
    Il nomme la voie d’où part ou bien où mène le parcours. Il faut contrôler en plus les signaux d’aiguilles ou leur position.
- id: ch-signal-tram-fouling-point
  title: "Tramways : signal limite de garage"
  topic: signals
  signal: points
  only_for: tramway
  cites: [pct-2:2.5.10]
  keywords: [tram, Trambetrieb]
  text: |-
    Les véhicules peuvent s’approcher de l’aiguille ou du croisement jusqu’à lui sans danger, ni pour eux ni pour d’autres.
    Il est entre les voies convergentes. Sur une chaussée partagée, certains modèles peuvent être peints au sol.
- id: ch-signal-tram-street-signals
  title: "Tramways : compléments aux signaux de chemins de fer routiers"
  topic: signals
  only_for: tramway
  cites: [pct-2:2.8.2, pct-2:5.5.9]
  keywords: [tram, Trambetrieb, jaune clignotant, Statusanzeige]
  text: |-
    Les prescriptions d’exploitation peuvent préciser pour quel mode de transport, quelle direction ou quelle ligne vaut le signal, et afficher l’annonce aux feux ou un changement de phase proche.
    L’infrastructure peut dire quand un feu routier jaune clignotant vaut hors service.
    Elle peut prévoir un affichage de l’état attendu du signal. Cet affichage n’est pas un signal avancé.
- id: ch-signal-tram-receiver
  title: "Tramways : indicateur de récepteur d’impulsion"
  topic: signals
  signal: boards
  only_for: tramway
  cites: [pct-2:2.6.3]
  keywords: [tram, Trambetrieb]
  text: |-
    Ici se trouve le récepteur qui commande un signal ou une aiguille, à utiliser selon les prescriptions d’exploitation.
    Des flèches peuvent dire pour quelle direction il faut l’actionner.
- id: ch-signal-tram-limits
  title: "Tramways : limites d’exploitation et d’infrastructure"
  topic: signals
  signal: boards
  only_for: tramway
  cites: [pct-2:2.9, pct-2:2.6.13]
  keywords: [tram, Trambetrieb, Infrastrukturgrenze]
  text: |-
    Un signal marque le passage de l’exploitation ferroviaire à celle des tramways, un autre le passage inverse.
    Le signal de limite d’infrastructure marque le passage chez un autre gestionnaire.
- id: ch-signal-tram-separation
  title: "Tramways : zone de séparation"
  topic: signals
  signal: electric
  only_for: tramway
  cites: [pct-2:7.1.5, pct-2:7.1.3]
  keywords: [tram, Trambetrieb, isolateur]
  text: |-
    Le signal montre où est la séparation électrique.
    Un signal de déclenchement peut se trouver seul, juste avant elle. Plutôt que de déclencher le disjoncteur, la franchir si possible sans courant de traction ni de freinage.
