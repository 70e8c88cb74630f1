id: ch-shunting-emergency-brake
title: Manœuvrer avec la NBA
applies: Des véhicules équipés de la demande de freinage d’urgence doivent être manœuvrés.
roles: [driver]
topic: shunting
keywords: [NBA ep, NBA Regio, demande de freinage d’urgence, frein d’urgence, conduite indirecte, refouler, chef de manœuvre, course de manœuvre]
steps:
  must-work:
    warn: En manœuvre avec une locomotive et une composition ou des véhicules isolés, le frein d’urgence doit rester opérant.
    cites: [cff-4.1:9.5]
    to: system
  system:
    ask: Quel système équipe le convoi ?
    cites: [cff-4.1:9.5.1, cff-4.1:9.5.2]
    answers:
      - {label: "NBA ep, avec une Re 420, Re 421 ou Re 460", to: driving}
      - {label: NBA Regio, to: tail}
      - {label: "Un autre système, ou une autre locomotive", to: in-cab}
  driving:
    ask: Comment la course de manœuvre est-elle conduite ?
    cites: [cff-4.1:9.5.1]
    answers:
      - {label: "De manière indirecte, chef de manœuvre hors d’une cabine", to: switch-off}
      - {label: "De manière indirecte, chef de manœuvre dans une cabine", to: may-stay}
      - {label: De manière directe, to: may-stay}
  switch-off:
    outcome: Déclencher le système NBA ep pour cette course de manœuvre.
    cites: [cff-4.1:9.5.1]
  may-stay:
    observe: Il n’est pas nécessaire de déclencher le système NBA ep.
    cites: [cff-4.1:9.5.1]
    to: in-cab
  tail:
    do: "Activer le signal de queue bien avant la course : le système en a besoin pour fonctionner."
    cites: [cff-4.1:9.5.2]
    to: regio
  regio:
    do: Contrôler et enclencher le système NBA Regio.
    cites: [cff-4.1:9.5.2]
    to: in-cab
  in-cab:
    outcome: En cas d’urgence, le chef de manœuvre placé dans une cabine freine au robinet de mécanicien ou au « bouton-poussoir d’urgence ».
    cites: [cff-4.1:9.5]
