- id: ch-signal-crossing-light
  title: Feu de contrôle de passage à niveau
  topic: signals
  signal: crossings
  cites: [pct-2:2.2.2, pct-9:7.1.2]
  keywords: [PN, barrières fermées, Schranken, Bue]
  appearance: Feu clignotant orange ou blanc, avec ou sans repère noir et blanc. Les anciens peuvent être triangulaires, alors sur toute la ligne.
  text: |-
    S’il clignote, l’installation est enclenchée ou les barrières sont fermées. Éteint, le passage à niveau se franchit comme étant en dérangement.
    S’il contrôle plusieurs passages surveillés, une plaque en donne le nombre, sauf dans une zone d’imbrication.
    Un signal avancé peut l’annoncer.
- id: ch-signal-crossing-light-distant
  title: Signal avancé du feu de contrôle
  topic: signals
  signal: crossings
  cites: [pct-2:2.2.2]
  keywords: [PN, Bue]
  appearance: De forme triangulaire.
  text: |-
    Un passage à niveau muni d’un feu de contrôle va suivre.
- id: ch-signal-crossing-faulty
  title: Signal principal pour passage à niveau en dérangement (système L)
  topic: signals
  signal: crossings
  cites: [pct-2:8.2.3, pct-9:7.1.2]
  keywords: [PN en panne, Bue gestört]
  appearance: Feu rouge clignotant au signal principal. Ce qui le distingue du signal auxiliaire n’est pas décrit.
  text: |-
    Assentiment à franchir le signal. Le passage à niveau est en dérangement : appliquer la procédure, qui limite la vitesse.
    Le block et les éléments d’itinéraire que le signal contrôle sont en ordre.
    S’il couvre plusieurs installations, une plaque en donne le nombre, sauf dans une zone d’imbrication.
    Un avertissement peut le précéder.
- id: ch-signal-crossing-plate
  title: Plaque d’une installation de passage à niveau
  topic: signals
  signal: crossings
  cites: [pct-2:2.6.10]
  keywords: [PN, numéro du passage, eigensicher]
  appearance: Un nombre, d’ordinaire le point kilométrique.
  text: |-
    Elle dit si l’installation est surveillée ou à sécurité intrinsèque.
    Les images manquent : on ne peut pas dire ici laquelle correspond à quel cas.
- id: ch-signal-crossing-overlap
  title: Zone avec imbrication de passages à niveau
  topic: signals
  signal: crossings
  cites: [pct-2:2.6.11]
  keywords: [PN imbriqués, verschachtelt]
  text: |-
    Au premier signe de dérangement, tous les passages à niveau suivants de la zone se franchissent comme des installations surveillées en dérangement.
    Ces signes sont : un feu de contrôle éteint, l’assentiment du signal principal pour installation en dérangement, ou le contrôle de la marche des trains qui agit à l’indicateur d’équipement de voie.
    Une telle zone peut être signalée ; elle l’est alors sur chaque mât de ligne de contact.
- id: ch-signal-trackside-equipment
  title: Indicateur d’équipement de voie du contrôle de la marche des trains
  topic: signals
  signal: crossings
  cites: [pct-2:2.6.1]
  keywords: [balise, aimant, Gleismagnet]
  text: |-
    Ces équipements ne sont signalés que dans trois cas, chacun avec son indicateur :
    - il contrôle un passage à niveau dépourvu de feu de contrôle ;
    - il est loin de son signal principal ou de son indicateur de point d’arrêt pour signal de groupe, ou n’a pas de signal ;
    - il surveille la vitesse.
    Faute de place, l’indicateur peut être posé à la verticale.
- id: ch-signal-whistle-board
  title: Panneau siffler
  topic: signals
  signal: crossings
  cites: [pct-2:2.2.4]
  keywords: [klaxonner, pfeifen, fischiare]
  text: |-
    Donner le signal d’avertissement au sifflet.
    Une plaque peut limiter cette obligation à certaines heures ou à certains trains.
- id: ch-signal-street-zone
  title: "Zone pour les chemins de fer routiers : début et fin"
  topic: signals
  signal: crossings
  cites: [pct-2:2.8.1]
  keywords: [circulation sur route, Strassenbereich]
  text: |-
    Les règles de la zone valent du signal d’exécution jusqu’à ce que le dernier véhicule ait passé le signal final.
    Un signal avancé peut annoncer la zone. Elle est ainsi signalée en exploitation ferroviaire, en gare comme en pleine voie.
- id: ch-signal-street-signal
  title: Signal de chemins de fer routiers
  topic: signals
  signal: crossings
  cites: [pct-2:2.8.2]
  keywords: [feu de carrefour, hors service, Ampel, Verkehrsregelungsanlage, semaforo]
  appearance: Une barre lumineuse ou une rangée de feux. Hors service peut aussi être un ou des points clignotants, selon les prescriptions d’exploitation.
  text: |-
    Arrêt : s’arrêter devant. Circulation autorisée : passer. Hors service : marche prudente, la régulation du trafic ne fonctionne pas.
    À voie libre, il peut montrer la direction, gauche ou droite.
    Il est tout près des feux routiers et en dépend. S’il dépend d’un enclenchement, les prescriptions d’exploitation disent comment il est marqué.
