- id: ch-signal-shunting-orders
  title: Ordres de manœuvre au sifflet et par gestes
  topic: signals
  cites: [pct-2:3.3.1]
  keywords: [signaux à main, gestes de manœuvre, Rangiersignale des Personals, Mundpfeife, zufolino]
  text: |-
    Ils se donnent au sifflet de poche, et se confirment du bras ; de nuit avec un feu blanc, sauf mention contraire.
    On ne siffle pas et ne fait pas de geste si l’ordre passe par radio ou de vive voix.
- id: ch-signal-hand-stop
  title: "Manœuvre : arrêt"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.9]
  keywords: [stop, 3 coups de sifflet, 3 Pfiffe, 3 fischi]
  appearance: Trois coups de sifflet brefs ; bras tendu en travers de la voie, agité vite de haut en bas. De nuit avec un feu rouge ou, à défaut et par exception, blanc.
  text: |-
    Arrêter la manœuvre.
- id: ch-signal-hand-forward
  title: "Manœuvre : en avant"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.2]
  keywords: [avancer, 1 coup de sifflet]
  appearance: Un coup de sifflet long ; un demi-cercle vertical du bras levé, dans le sens de marche.
  text: |-
    Se mettre en marche vers l’avant.
    Le signal de liaison visuelle peut suivre.
- id: ch-signal-hand-back
  title: "Manœuvre : en arrière"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.3]
  keywords: [reculer, 2 coups de sifflet, 2 Pfiffe]
  appearance: Deux coups de sifflet longs ; deux demi-cercles verticaux du bras levé, dans le sens de marche.
  text: |-
    Se mettre en marche vers l’arrière.
    Le signal de liaison visuelle peut suivre.
- id: ch-signal-hand-close-up
  title: "Manœuvre : garer"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.4]
  keywords: [accoster, garer en avant, garer en arrière]
  appearance: "En avant : un coup de sifflet long, les deux bras levés rapprochés en cercle, en travers de la voie. En arrière : deux coups longs, et deux fois ce geste."
  text: |-
    Rouler vers un obstacle, en avant ou en arrière.
    L’ordre garer doit en plus être dit de vive voix.
    Le signal de liaison visuelle peut suivre.
- id: ch-signal-hand-visual-contact
  title: "Manœuvre : liaison visuelle"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.5]
  keywords: [contrôle de liaison, Verbindungsüberwachung]
  appearance: Bras vers le bas, balancé lentement en oblique par rapport à la voie.
  text: |-
    Il montre au mécanicien que la liaison avec le chef de manœuvre tient.
    Il cesse dès que commencent les indications de distance.
- id: ch-signal-hand-distance
  title: "Manœuvre : indications de distance"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.6]
  keywords: [un wagon, demi, wagenlang, halbe, un vagone]
  appearance: À chaque indication, bras tendu levé une fois jusqu’à l’épaule, en travers de la voie ; deux fois pour deux mètres.
  text: |-
    La distance jusqu’à l’obstacle se dit : un wagon, demi, quatre mètres, deux mètres, un mètre.
    L’ordre d’arrêt peut suivre.
- id: ch-signal-hand-kick
  title: "Manœuvre : lancer"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.7]
  keywords: [lancer de wagons, Stoss]
  appearance: Un coup de sifflet court, puis un long ; un demi-cercle rapide du bras levé, dans le sens du lancer.
  text: |-
    Accélérer vivement. L’ordre qui suivra est l’arrêt.
    L’ordre lancer doit en plus être dit de vive voix. Avec des véhicules des deux côtés de la locomotive, il faut dire le sens au mécanicien.
    Le chef de manœuvre, qui observe le parcours, balance ensuite vite le bras baissé, en oblique, jusqu’à la vitesse voulue : c’est le contrôle de la liaison.
- id: ch-signal-hand-slower
  title: "Manœuvre : ralentir"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.8]
  keywords: [moins vite, langsam]
  appearance: Bras tendu en travers de la voie, agité légèrement de haut en bas.
  text: |-
    Réduire la vitesse de la manœuvre.
- id: ch-signal-hand-ease-up
  title: "Manœuvre : appuyer"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.10]
  keywords: [serrer les tampons, aufdrücken]
  appearance: Un avis verbal ; bras en avant à hauteur d’épaules, paumes rapprochées et écartées plusieurs fois. Deux coups de sifflet brefs peuvent s’y ajouter si la distance, l’attelage ou le dételage empêche de se parler.
  text: |-
    Avancer avec prudence vers le chef de manœuvre.
  doubt: En français et en allemand, les coups de sifflet sont permis ; le texte italien les exige.
- id: ch-signal-hand-short-move
  title: "Manœuvre : en avant ou en arrière sur une courte distance"
  topic: signals
  signal: staff
  cites: [pct-2:3.3.11]
  keywords: [petit déplacement, kurzes Stück]
  appearance: Un coup de sifflet long pour avancer, deux pour reculer ; bras vers le bas, agité lentement dans le sens de marche.
  text: |-
    Se mettre en marche, et s’attendre à l’ordre d’arrêt peu après.
- id: ch-signal-shunting-bell
  title: Sonnerie d’entente et corne de manœuvre
  topic: signals
  signal: staff
  cites: [pct-2:3.3.12]
  keywords: [klaxon de manœuvre]
  appearance: "Trois sons : long, court, long."
  text: |-
    Assentiment à une manœuvre. Il n’est permis de le donner ainsi que dans une situation simple.
- id: ch-signal-arm-swing
  title: Balancement du bras
  topic: signals
  signal: staff
  cites: [pct-2:2.7.1]
  keywords: [faire signe, vorrücken]
  appearance: "Un cercle vertical dans le sens de marche : de jour du bras, d’un drapeau roulé ou d’un objet bien visible ; de nuit d’un feu blanc."
  text: |-
    Pour une manœuvre, c’est l’assentiment. Pour un train, c’est l’ordre de dépasser le point d’arrêt usuel.
- id: ch-signal-hand-sign
  title: Signe de la main
  topic: signals
  signal: staff
  cites: [pct-2:2.7.2]
  keywords: [arrêt vers l’agent, Halt beim Mitarbeiter]
  appearance: Bras tendu en travers de la voie ; de nuit avec un feu blanc.
  text: |-
    S’arrêter à la hauteur de celui qui le donne.
- id: ch-signal-attention
  title: Signal d’avertissement au sifflet
  topic: signals
  signal: staff
  cites: [pct-2:2.2.3]
  keywords: [klaxonner, siffler, Achtungspfiff, Lokpfeife]
  appearance: Un coup de sifflet.
  text: |-
    Attention, un convoi approche. Il sert à alerter des personnes.
    Le mécanicien use du sifflet de la locomotive ; les autres, d’un sifflet de poche ou d’une corne d’appel.
    Durée et force dépendent de la distance. Au besoin, le donner plusieurs fois de suite.
- id: ch-signal-brake-test-fixed
  title: Signaux fixes pour l’essai des freins
  topic: signals
  signal: stations
  cites: [pct-2:4.1.1]
  keywords: [serrer, lâcher, frein bon, Bremsprobesignal, Bremse gut, freno buono]
  text: |-
    Ils ont quatre images : serrer, serrer les freins magnétiques, lâcher, frein bon.
    Les trois premières sont des ordres ; la deuxième demande un serrage qui fasse agir les freins magnétiques sur rail. La dernière dit que les freins sont en ordre.
- id: ch-signal-brake-apply
  title: "Essai des freins : serrer"
  topic: signals
  signal: staff
  cites: [pct-2:4.1.2]
  keywords: [3 coups de sifflet, 3 Pfiffe]
  appearance: Trois coups de sifflet brefs. De jour, paumes jointes au-dessus de la tête. De nuit, feu blanc levé lentement en demi-cercle, puis baissé vite à la verticale.
  text: |-
    Serrer les freins.
    Ces signaux servent si l’on ne peut joindre le mécanicien ni de vive voix, ni en phonie, ni par signal fixe. De nuit, le geste se fait avec un feu blanc.
- id: ch-signal-brake-release
  title: "Essai des freins : lâcher"
  topic: signals
  signal: staff
  cites: [pct-2:4.1.2]
  keywords: [desserrer, 2 coups de sifflet, 2 Pfiffe]
  appearance: Deux coups de sifflet brefs ; bras levé, balancé en travers de la voie.
  text: |-
    Desserrer les freins.
    Ces signaux servent si l’on ne peut joindre le mécanicien ni de vive voix, ni en phonie, ni par signal fixe. De nuit, le geste se fait avec un feu blanc.
- id: ch-signal-brake-good
  title: "Essai des freins : frein bon"
  topic: signals
  signal: staff
  cites: [pct-2:4.1.2]
  keywords: [main levée, quittieren]
  appearance: Bras levé, paume tournée vers le mécanicien.
  text: |-
    Les freins sont en ordre. Le mécanicien doit quittancer par le même geste.
    Ces signaux servent si l’on ne peut joindre le mécanicien ni de vive voix, ni en phonie, ni par signal fixe. De nuit, le geste se fait avec un feu blanc.
- id: ch-signal-ready
  title: Annonce de prêt
  topic: signals
  signal: staff
  cites: [pct-2:4.2]
  keywords: [train prêt, bereit, pronto]
  appearance: Bras levé vers cette personne ; de nuit avec un feu blanc.
  text: |-
    Annonce le prêt à celui qui donne l’autorisation de départ.
