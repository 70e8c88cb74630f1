id: ch-secure-train
title: Assurer un train contre la dérive
applies: Un train ou une partie de train reste immobilisé et ne doit pas se mettre en mouvement.
roles: [driver]
topic: shunting
keywords: [effort de retenue, sabots d’arrêt, frein à main, frein d’immobilisation, immobiliser, caler, dérive, pente, plus d’air, arrêt prolongé, freins à main insuffisants, nombre de sabots, retenir le train dans la pente, plus d’air en pente]
steps:
  situation:
    ask: Que faut-il assurer, et pour combien de temps ?
    doubt: Au-delà d’une demi-heure, les PCT parlent ici de l’arrêt en pleine voie. La même mesure est retenue ailleurs, et quand la durée est inconnue.
    cites: [pct-5:2.1, pct-5:2.4, pct-5:2.5, cff-4.1:4.2, cff-4.1:6.2]
    answers:
      - {label: "Train ou partie de train, probablement plus d’une demi-heure, ou durée inconnue", to: parking-brakes}
      - {label: "Train ou partie de train, une demi-heure au plus, sans garage", to: air-brake}
      - {label: Train garé une demi-heure au plus, to: short-stabling}
      - {label: "Voiture ou wagon laissé en stationnement, seul ou en groupe", to: parking-brakes}
  air-brake:
    outcome: "Serrer à fond le frein automatique. Sans réalimentation, il suffit une demi-heure au plus : si l’arrêt risque de durer, assurer le train autrement."
    restriction: {condition: Le frein automatique non réalimenté n’assure le train qu’une demi-heure au plus, name: ch-not-secured}
    cites: [pct-5:2.4, pct-5:2.5]
  short-stabling:
    outcome: "Suivre la procédure du garage : même bref, il demande un frein d’immobilisation."
    opens: ch-stabling
    cites: [cff-4.1:6.2, cff-4.1:6.1, pct-4:1.7.1]
  parking-brakes:
    do: Serrer d’abord tous les freins d’immobilisation.
    cites: [cff-5.2:3]
    to: calculate
  calculate:
    do: Additionner leurs efforts de retenue et comparer au minimum exigé pour la déclivité (R 300.5, complément 1).
    details:
      - "Par véhicule : les kN inscrits ; à défaut, la valeur des prescriptions d’exploitation ; sinon 1 kN par tonne de poids-frein."
      - Un frein compte au plus le poids total du véhicule (1 t pour 1 kN), et au plus 20 kN sans aucune inscription.
      - Un facteur de réduction inscrit sur le véhicule s’applique.
    opens: holding-force
    cites: [cff-5.2:2.1, pct-5:2.2, pct-5:2.6]
    to: enough-brakes
  enough-brakes:
    ask: L’effort de retenue exigé est-il atteint ?
    cites: [cff-5.2:3, pct-5:2.2]
    answers:
      - {label: Effort atteint, to: stabled-on-slope}
      - {label: Effort insuffisant, to: first-scotches}
  first-scotches:
    do: "Poser un sabot d’arrêt sous chaque voiture sans frein d’immobilisation, tous du même côté. Wagons : sous les essieux les plus chargés."
    details:
      - Jusqu’à 50 ‰, un sabot compte en kN le double de la charge par essieu en tonnes, et 40 kN au plus. Au-delà, le gestionnaire de l’infrastructure fixe la valeur.
    doubt: Le texte parle de voitures, mais traite ensuite aussi des wagons. La règle des PCT leur est appliquée.
    restriction: {condition: "Train non assuré : effort de retenue minimal pas atteint", name: ch-not-secured}
    cites: [cff-5.2:3, pct-5:2.6, pct-5:2.2]
    to: enough-scotches
  enough-scotches:
    ask: Avec ces sabots, l’effort de retenue exigé est-il atteint ?
    opens: holding-force
    cites: [cff-5.2:3.1]
    answers:
      - {label: Effort atteint, to: stabled-on-slope}
      - {label: Effort insuffisant, to: more-scotches}
  more-scotches:
    do: Ajouter, du même côté, des sabots sous d’autres essieux non freinés de ces voitures. Sous un wagon, s’en tenir à un seul sabot.
    cites: [cff-5.2:3.1, cff-5.2:3, pct-5:2.6]
    to: enough-more
  enough-more:
    ask: Avec les sabots supplémentaires, l’effort de retenue exigé est-il atteint ?
    opens: holding-force
    cites: [cff-5.2:3.2, cff-5.2:3.2.1, cff-5.2:3.2.2]
    answers:
      - {label: Effort atteint, to: stabled-on-slope}
      - {label: "Effort insuffisant, véhicules voyageurs", to: unbraked-axles}
      - {label: "Effort insuffisant, wagons de marchandises", to: wagon-scotches}
  unbraked-axles:
    do: Ajouter, du même côté, des sabots sous les essieux non freinés des véhicules dont le frein d’immobilisation est serré. Compter sabots et freins.
    details:
      - Une manivelle de frein à main sur la plate-forme ne freine que le bogie situé de son côté.
      - "Rames automotrices et voitures particulières : les essieux freinés figurent dans le livret de matériel roulant."
    cites: [cff-5.2:3.2.1, cff-5.2:3]
    to: enough-last
  wagon-scotches:
    do: Poser, du même côté, un sabot sous les wagons chargés dont le frein d’immobilisation est trop faible pour leur poids.
    cites: [cff-5.2:3.2.2, cff-5.2:3]
    to: wagon-release
  wagon-release:
    do: "Desserrer le frein d’immobilisation de ces wagons et ne plus le compter : le sabot le remplace."
    cites: [cff-5.2:3.2.2]
    to: enough-last
  enough-last:
    ask: L’effort de retenue exigé est-il maintenant atteint ?
    opens: holding-force
    cites: [cff-5.2:3.2, pct-5:2.2]
    answers:
      - {label: Effort atteint, to: stabled-on-slope}
      - {label: Effort insuffisant, to: not-secured}
  stabled-on-slope:
    do: "Véhicules garés sur une pente de plus de 20 ‰, ou juste en direction d’une telle pente : poser en plus un sabot d’arrêt."
    lifts: [ch-not-secured]
    cites: [pct-4:1.7.2]
    to: secured
  secured:
    outcome: Le train est assuré contre la dérive.
    cites: [cff-5.2:3, pct-5:2.2]
  not-secured:
    outcome: Ne pas tenir le train pour assuré. Sans réalimentation, le frein automatique serré à fond ne suffit qu’une demi-heure.
    doubt: Les textes disponibles ne prévoient aucune autre mesure quand tous ces moyens restent insuffisants.
    cites: [pct-5:2.2, pct-5:2.4, cff-5.2:3.2]
