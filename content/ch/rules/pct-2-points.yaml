- id: ch-signal-points-general
  title: "Signaux d’aiguilles : position droite ou déviée"
  topic: signals
  signal: points
  cites: [pct-2:2.5.1]
  keywords: [lanterne d’aiguille, Weichenlaterne, Bogenweiche, lanterna]
  appearance: Lanterne pivotante (branchement simple, traversée de jonction simple), lanterne fixe à volets (traversée de jonction), signal électrique ou écran en tôle.
  text: |-
    Position droite : branche rectiligne, ou extérieure si les deux sont courbes. Position déviée : branche déviée, ou intérieure si les deux sont courbes.
    L’image est la même des deux côtés. Le signal peut être d’un côté ou de l’autre de son aiguille.
- id: ch-signal-points-single
  title: Signal d’un branchement simple
  topic: signals
  signal: points
  cites: [pct-2:2.5.2]
  keywords: [lanterne d’aiguille, aiguille clignote, Weichenlaterne, Weichensignal blinkt]
  appearance: "Aiguille symétrique ou presque : une flèche donne la branche de gauche ou de droite. Les autres images ne sont pas décrites."
  text: |-
    Signal électrique éteint ou clignotant : l’aiguille n’est pas en fin de course.
    Sinon, lanterne et signal électrique montrent la position droite, pour la branche rectiligne, ou déviée, pour l’autre.
- id: ch-signal-points-single-slip
  title: Signal d’une traversée de jonction simple
  topic: signals
  signal: points
  cites: [pct-2:2.5.4]
  keywords: [TJS, EKW]
  text: |-
    Il montre l’un de trois parcours : tout droit sur la voie principale, tout droit sur la transversale, ou dévié de l’une à l’autre.
- id: ch-signal-points-double-slip
  title: Signal d’une traversée de jonction double
  topic: signals
  signal: points
  cites: [pct-2:2.5.5]
  keywords: [TJD, DKW]
  text: |-
    Il montre l’un de quatre parcours : tout droit sur la voie principale ou sur la transversale, ou l’une des deux déviations entre elles.
    Signal électrique éteint ou clignotant : l’aiguille n’est pas en fin de course.
    Une variante d’image du signal électrique, qui manque ici, est interdite en voie normale.
- id: ch-signal-points-trailable
  title: Signal d’une aiguille talonnable
  topic: signals
  signal: points
  cites: [pct-2:2.5.6]
  keywords: [aiguille à ressort, Rückfallweiche]
  appearance: Image verte, ou verte et blanche, sur une lanterne pivotante ou un signal électrique.
  text: |-
    Par la pointe, il indique l’aiguille en fin de course, donc franchissable. Lampe éteinte ou clignotante : elle n’y est pas.
    Par le talon, il indique la position de base, et permet de franchir l’aiguille.
- id: ch-signal-fouling-point
  title: Signal limite de garage
  topic: signals
  signal: points
  cites: [pct-2:2.5.7]
  keywords: [piquet de garage, profil, profilfrei, picchetto di sicurezza]
  text: |-
    Les véhicules peuvent s’approcher de l’aiguille ou du croisement jusqu’à lui sans danger, ni pour eux ni pour d’autres.
    Il est entre les voies convergentes.
    En voie étroite, avec trois ou quatre rails ou avec des trucs et bogies transporteurs, chaque écartement peut avoir le sien.
- id: ch-signal-detection-limit
  title: Limite d’un tronçon à contrôle de l’état libre de la voie
  topic: signals
  signal: points
  cites: [pct-2:2.5.8]
  keywords: [ELV, joint isolant, GFM, ABL]
  appearance: Un piquet jaune, ou une boîte de câble peinte en jaune.
  text: |-
    Un véhicule qui ne dépasse pas ce repère n’empêche pas de manœuvrer les aiguilles ni les sabots du tronçon.
