id: ch-tail-signal-failure
title: Signal de queue éteint ou manquant
applies: Le signal de queue d’un train en route fait entièrement défaut.
roles: [driver, signaller]
topic: vehicle
keywords: [feux arrière éteints, feux rouges en panne, cible perdue, train sans queue, Schlusslicht dunkel, Zugschluss fehlt, fanale di coda, tail lamp]
steps:
  halt:
    do: Faire arrêter le train à un endroit qui s’y prête, et informer le mécanicien.
    who: Chef-circulation
    cites: [pct-9:11.3.6]
    to: stations
  stations:
    do: "Signal éteint de nuit, sur un tronçon à déblocage manuel ou une ligne sans block : aviser les gares suivantes contre quittance."
    who: Chef-circulation
    cites: [pct-9:11.3.6]
    to: complete
  complete:
    ask: Le mécanicien vérifie que le train est complet. Que trouve-t-il ?
    cites: [pct-9:11.3.6]
    answers:
      - {label: Le train est complet, to: repair}
      - {label: Il manque des véhicules, to: parted}
  parted:
    outcome: "C’est un danger : aviser aussitôt le chef-circulation, et traiter le cas comme une rupture d’attelage."
    who: Mécanicien
    inform: [Chef-circulation]
    opens: ch-train-parting
    required: true
    cites: [pct-9:13.2, pct-9:13.5]
  repair:
    do: Réparer ou remplacer au besoin le signal de queue.
    who: Mécanicien
    cites: [pct-9:11.3.6]
    to: repaired
  repaired:
    ask: Le signal de queue est-il de nouveau en ordre ?
    cites: [pct-9:11.3.6]
    answers:
      - {label: Signal en ordre, to: ready}
      - {label: Ni réparable ni remplaçable, to: stay}
  ready:
    outcome: Annoncer au chef-circulation que le train est prêt à repartir.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:11.3.6]
  stay:
    outcome: Le train ne repart pas, à moins que chef-circulation et mécanicien ne conviennent de mesures particulières.
    restriction:
      stop: true
      until: jusqu’à un accord entre chef-circulation et mécanicien sur des mesures particulières
    cites: [pct-9:11.3.6]
