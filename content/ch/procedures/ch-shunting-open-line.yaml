id: ch-shunting-open-line
title: Manœuvrer en pleine voie
applies: Un mouvement de manœuvre quitte toute la gare sur une voie en service, par exemple pour dépanner un train.
roles: [driver]
topic: shunting
keywords: [locomotive de secours, train en détresse, course R, Rangierbewegung auf die Strecke, Hilfslok, manovra sulla tratta]
steps:
  prepare:
    do: Disposer d’une marche. Freiner le convoi et faire l’essai du frein comme pour un train.
    cites: [pct-4:4.2.1, pct-4:4.2.2]
    to: ready
  ready:
    do: La préparation finie, annoncer le prêt au départ au chef-circulation.
    who: Chef de manœuvre
    inform: [Chef-circulation]
    cites: [pct-4:4.2.4]
    to: consent
  consent:
    do: Attendre l’assentiment du chef-circulation, et le quittancer. Il vaut jusqu’au but nommé.
    who: Chef de manœuvre
    cites: [pct-4:4.5.2, pct-4:4.5.1]
    to: short
  short:
    warn: Si ce but est avant celui de la marche, chef de manœuvre et mécanicien doivent le noter par écrit.
    cites: [pct-4:4.5.2]
    to: ahead
  ahead:
    ask: Y a-t-il un autre convoi en pleine voie ?
    cites: [pct-4:4.8.2, pct-4:4.8.1, pct-4:4.4.1, pct-4:4.2.3]
    answers:
      - {label: "Le train en détresse, ou la partie de train, à aller chercher", to: on-sight}
      - {label: "Une autre manœuvre, ou un train que l’on suit dans le même tronçon", to: on-sight}
      - {label: Aucun autre convoi, to: speed}
  on-sight:
    warn: Circuler en marche à vue.
    restriction: {on_sight: true, until: jusqu’à la fin de ce trajet de manœuvre}
    cites: [pct-4:4.8.2, pct-4:4.4.1, pct-4:4.2.3]
    to: speed
  speed:
    do: En deçà du signal d’entrée, garder les limites de la gare, 30 km/h au plus. Déterminer celle de la pleine voie.
    restriction: {vmax_kmh: 30, local: true, where: en manœuvre en gare}
    opens: ch-shunting-find-speed
    required: true
    enter_at: line-points
    cites: [pct-4:3.6.4, pct-4:3.6.2]
    to: crossings
  crossings:
    do: Prévoir le franchissement des passages à niveau.
    opens: ch-shunting-crossings
    required: true
    cites: [pct-4:4.6.3]
    to: order
  order:
    do: Donner l’ordre d’avancer au mécanicien, de vive voix ou en phonie.
    who: Chef de manœuvre
    say: « (numéro) R en avant/en arrière jusqu’à (but) »
    cites: [pct-4:4.6.1]
    to: signals
  signals:
    warn: Observer les signaux nains et de barrage. Les signaux de manœuvre ne valent pas pour ce mouvement.
    cites: [pct-4:4.6.2]
    to: again
  again:
    warn: "Pour dépasser le but, revenir en gare ou repasser une aiguille non desservie par soi : se réannoncer prêt et attendre l’assentiment."
    cites: [pct-4:4.5.1, pct-4:4.5.3]
    to: arrival
  arrival:
    outcome: "Arrivé au complet à la gare de destination, sur une voie interdite ou à l’endroit convenu : l’annoncer contre quittance. De même si la mise hors voie de véhicules particuliers ne laisse rien du mouvement en pleine voie."
    who: Chef de manœuvre
    inform: [Chef-circulation]
    say: « (numéro) R à (endroit/voie) »
    cites: [pct-4:4.7.1]
