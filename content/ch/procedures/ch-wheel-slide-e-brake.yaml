id: ch-wheel-slide-e-brake
title: Essieux qui glissent au frein électrique
applies: Par mauvaise adhérence, un frein électrique puissant peut bloquer ou faire glisser tous les essieux moteurs, et fausser la vitesse affichée.
roles: [driver]
topic: brakes
keywords: [mauvaise adhérence, rail glissant, feuilles mortes, enrayage, glissement, compteur tombe à zéro, vitesse fausse, frein E, frein d’immobilisation automatique, roues qui glissent, compteur qui tombe à zéro au freinage, feuilles mouillées, nasses Laub, wet leaves]
steps:
  situation:
    ask: Quelle est la situation ?
    details:
      - "La vitesse est mesurée sur un essieu moteur : s’il glisse, le compteur se trompe."
    cites: [cff-14.3:2.1, cff-14.3:2.1.1, cff-14.3:2.1.2]
    answers:
      - {label: "Au freinage, le compteur chute trop vite vers zéro", to: reduce}
      - {label: "Descente d’une pente, sans chute du compteur", to: check-speed}
  reduce:
    do: Réduire l’effort du frein électrique, pour que les essieux moteurs se remettent à tourner.
    cites: [cff-14.3:2.1.2]
    to: holding-brake
  holding-brake:
    ask: Le véhicule a-t-il un frein d’immobilisation automatique ?
    cites: [cff-14.3:2.1.2]
    answers:
      - {label: Avec frein d’immobilisation automatique, to: traction}
      - {label: Sans frein d’immobilisation automatique, to: brake-again}
  traction:
    do: Au besoin, le desserrer en donnant un effort de traction.
    cites: [cff-14.3:2.1.2]
    to: brake-again
  brake-again:
    outcome: Dès que les essieux tournent, un freinage normal redevient possible, frein magnétique compris.
    cites: [cff-14.3:2.1.2]
  check-speed:
    outcome: De temps à autre, réduire un instant le frein électrique pour lire la vitesse réelle.
    cites: [cff-14.3:2.1.1]
