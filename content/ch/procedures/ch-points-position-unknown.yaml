id: ch-points-position-unknown
title: Position d’aiguille incertaine
applies: En gare non occupée, un train a l’ordre de franchir un signal à l’arrêt, et le chef-circulation ne peut pas contrôler la position des aiguilles.
roles: [signaller, driver]
topic: infrastructure
keywords: [gare non occupée, gare télécommandée, aiguillage, position inconnue, contrôler l’aiguille, arrêt devant l’aiguille]
desk: fault
steps:
  order-stop:
    do: Ordonner contre quittance l’arrêt avant l’aiguille ou le groupe d’aiguilles.
    who: Chef-circulation
    inform: [Mécanicien]
    cites: [pct-9:4.4]
    to: inspect
  inspect:
    do: "S’arrêter et contrôler chaque aiguille : bonne position, ni corps étranger, ni dégât mécanique."
    who: Mécanicien
    cites: [pct-9:4.4]
    to: result
  result:
    ask: Que montre le contrôle ?
    who: Mécanicien
    cites: [pct-9:4.4]
    answers:
      - {label: "Bonne position, rien d’anormal", to: call}
      - {label: "Mauvaise position, corps étranger, dégât ou doute", to: do-not-pass}
  call:
    do: Appeler le chef-circulation, et ne repartir qu’ensuite.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:4.4]
    to: following
  following:
    outcome: Les trains qui suivent n’ont plus à s’arrêter devant ces aiguilles.
    who: Chef-circulation
    cites: [pct-9:4.4]
  do-not-pass:
    outcome: Ne pas franchir l’aiguille. Aviser le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    restriction:
      stop: true
      stop_at: l’aiguille en dérangement
    cites: [pct-9:4.4, pct-9:4.1]
