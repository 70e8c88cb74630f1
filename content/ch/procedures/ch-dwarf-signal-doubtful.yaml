id: ch-dwarf-signal-doubtful
title: Signal nain éteint ou douteux
applies: Dans un itinéraire, un signal nain est éteint ou ne montre qu’une lampe.
roles: [signaller, driver]
topic: infrastructure
keywords: [nain éteint, image douteuse, une seule lampe, lampe supérieure, lampe inférieure, avancer prudemment]
steps:
  aspect:
    ask: Que montre le signal nain ?
    who: Mécanicien ou chef de manœuvre
    cites: [pct-9:3.6]
    answers:
      - {label: "Rien, ou une seule des lampes du bas", to: advised}
      - {label: La lampe du haut seulement, to: caution}
  caution:
    outcome: Lire le signal comme « avancer prudemment ».
    who: Mécanicien ou chef de manœuvre
    cites: [pct-9:3.6]
  advised:
    ask: Ce dérangement avait-il été annoncé au mécanicien ?
    who: Mécanicien
    cites: [pct-9:3.6]
    answers:
      - {label: Aucun avis reçu, to: stop}
      - {label: Avis reçu du chef-circulation, to: go-on}
  go-on:
    outcome: "L’arrêt n’est pas exigé : s’en tenir à l’avis reçu."
    who: Mécanicien
    cites: [pct-9:3.6]
  stop:
    do: Arrêter le train ou la manœuvre.
    who: Mécanicien
    cites: [pct-9:3.6]
    to: call
  call:
    do: Appeler le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:3.6]
    to: consent
  consent:
    do: Donner contre quittance l’assentiment pour repartir, au mécanicien ou au chef de manœuvre.
    who: Chef-circulation
    inform: [Mécanicien ou chef de manœuvre]
    cites: [pct-9:3.6]
    to: advise
  advise:
    outcome: Si le signal nain en dérangement est identifié, en aviser contre quittance les mécaniciens ou les chefs de manœuvre.
    who: Chef-circulation
    inform: [Mécanicien ou chef de manœuvre]
    cites: [pct-9:3.6]
