id: ch-vacuum-brake-test
title: Essai du frein à vide
applies: Un train freiné au vide doit passer un essai du frein complet ou partiel.
roles: [driver]
topic: inspection
keywords: [voie étroite, pompe à vide, cmHg, Vakuumbremse, Schmalspur, freno a vuoto]
steps:
  prepare:
    do: Faire le vide dans tous les appareils, depuis la cabine qui servira en route. Vérifier sur un véhicule que le frein est lâché.
    cites: [pct-14:2.3.2, pct-5:4.3, pct-5:4.3.1]
    to: parking-brakes
  parking-brakes:
    do: Lâcher les freins d’immobilisation, sauf ceux qui retiennent le train contre la dérive.
    cites: [pct-5:4.3.1]
    to: leaks
  leaks:
    ask: Pompe arrêtée, que fait le vide en 10 secondes ?
    cites: [pct-14:2.3.4]
    answers:
      - {label: "Il perd 4 cmHg au plus, et reste à 45 cmHg au moins", to: which}
      - {label: "Il perd davantage, ou passe sous 45 cmHg", to: leaking}
  leaking:
    outcome: L’étanchéité est insuffisante. Contrôler la préparation, puis l’état des freins ; si la fuite persiste, isoler si possible le frein en cause. Reprendre ensuite l’essai.
    cites: [pct-14:2.3.4, pct-14:3.1.4, pct-5:4.3.1]
  which:
    ask: Quel essai est prescrit ?
    details:
      - Les cas sont ceux de la procédure Essai du frein.
    cites: [pct-5:4.3.2, pct-5:4.3.3, pct-5:annexe-1-2.2]
    answers:
      - {label: Essai complet, to: full-drop}
      - {label: "Essai partiel, ou dispositif vide / chargé déplacé", to: partial-apply}
  full-drop:
    do: Pompe arrêtée, laisser le vide tomber lentement à 0 cmHg.
    cites: [pct-5:annexe-1-2.1]
    to: full-raise
  full-raise:
    do: Attendre une minute, puis refaire 25 cmHg de vide.
    cites: [pct-5:annexe-1-2.1]
    to: full-applied
  full-applied:
    do: Vérifier que chaque véhicule est freiné.
    cites: [pct-5:annexe-1-2.1]
    to: full-hose
  full-hose:
    do: "En queue, ouvrir un instant un boyau de frein : cette chute du vide demande le desserrage."
    cites: [pct-5:annexe-1-2.1]
    to: released
  partial-apply:
    do: Faire un serrage rapide et vérifier que chaque véhicule à contrôler est freiné, y compris celui dont le dispositif vide / chargé a été déplacé.
    cites: [pct-5:annexe-1-2.2]
    to: partial-release
  partial-release:
    do: Desserrer. Si le dernier véhicule est à contrôler, y ouvrir un instant un boyau de frein et vérifier qu’il aspire de l’air.
    cites: [pct-5:annexe-1-2.2]
    to: released
  released:
    do: Vérifier que chaque véhicule à contrôler est desserré.
    cites: [pct-5:annexe-1-2.1, pct-5:annexe-1-2.2]
    to: result
  result:
    ask: Comment l’essai s’est-il passé ?
    cites: [pct-5:4.3.1]
    answers:
      - {label: Tout a serré et lâché normalement, to: passed}
      - {label: Il a seulement fallu actionner une valve de décharge, to: repeat-vehicle}
      - {label: Un autre incident fait craindre une irrégularité, to: repeat}
  passed:
    observe: L’essai du frein est réussi.
    lifts: [ch-brake-untested]
    cites: [pct-5:4.3.1, pct-9:12.3.2, pct-9:12.3.3]
    to: good
  good:
    outcome: Annoncer la fin de l’essai au mécanicien, pour tout le train, par signal ou par une annonce à quittancer.
    who: Préparateur de train
    say: « Train … frein bon »
    inform: [Mécanicien]
    cites: [pct-5:4.3.7]
  repeat-vehicle:
    outcome: Refaire l’essai du frein sur ce véhicule.
    cites: [pct-5:4.3.1]
  repeat:
    outcome: Refaire l’essai du frein.
    cites: [pct-5:4.3.1]
