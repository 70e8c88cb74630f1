id: ch-overhead-line-dead
title: Ligne de contact sans tension
applies: La tension de la ligne de contact a disparu et ne revient pas tout de suite.
roles: [signaller, driver]
topic: infrastructure
keywords: [plus de courant, panne de courant, caténaire hors tension, absence de tension, tension nulle, coupure, sectionnement, voltmètre à zéro, plus de courant en ligne, disjoncteur qui ne reprend pas]
desk: fault
steps:
  who-notices:
    ask: Qui constate l’absence de tension ?
    cites: [pct-9:9.2]
    answers:
      - {label: Le chef-circulation, to: withdraw}
      - {label: Le mécanicien, to: on-sight}
  withdraw:
    do: Annuler tout assentiment déjà donné pour le tronçon sans tension.
    who: Chef-circulation
    cites: [pct-9:9.2]
    to: no-consent
  no-consent:
    outcome: Ne plus donner d’assentiment pour ce tronçon.
    who: Chef-circulation
    restriction:
      stop: true
      stop_at: l’entrée du tronçon sans tension
      until: jusqu’au retour de la tension
    cites: [pct-9:9.2]
  on-sight:
    do: Passer immédiatement en marche à vue.
    at_once: true
    who: Mécanicien
    restriction:
      on_sight: true
      where: sous la ligne de contact sans tension
      until: jusqu’au retour de la tension
      local: false
      name: ch-line-dead
    cites: [pct-9:9.2]
    to: coast
  coast:
    do: Ne continuer de rouler que tant que le genre de frein garantit de pouvoir s’arrêter.
    who: Mécanicien
    cites: [pct-9:9.2]
    to: lower
  lower:
    do: Passer les sectionnements pantographes abaissés.
    who: Mécanicien
    cites: [pct-9:9.2]
    to: stop
  stop:
    do: S’arrêter à un endroit approprié, à la prochaine gare au plus tard.
    who: Mécanicien
    restriction:
      stop: true
      stop_at: la prochaine gare
      until: jusqu’au retour de la tension
      name: ch-line-dead
    cites: [pct-9:9.2]
    to: voltage
  voltage:
    ask: La tension est-elle revenue ?
    who: Mécanicien
    cites: [pct-9:9.2]
    answers:
      - {label: Tension revenue, to: restored}
      - {label: "Pas de tension, ou impossible de le constater", to: call}
  call:
    outcome: Appeler le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:9.2]
  restored:
    observe: La ligne de contact est de nouveau sous tension.
    lifts: [ch-line-dead]
    cites: [pct-9:9.2]
    to: power-back
  power-back:
    outcome: La marche peut reprendre sans restriction.
    who: Mécanicien
    cites: [pct-9:9.2]
