id: ch-departure
title: Fermeture des portes et départ
applies: Un train de voyageurs s’apprête à quitter une gare ou une halte.
roles: [driver]
topic: running
keywords: [départ, fermer les portes, verrouillage des portes, prêt commercial, temps d’arrêt, clignotants de chargement, gyrophare jaune, Mobilift, témoin rouge, Veuillez svp libérer les portes, train non accompagné, voyageurs qui montent encore, durée de l’arrêt, fermeture forcée des portes]
steps:
  dwell:
    do: Rester arrêté 15 secondes au moins. En croisement sans accès dénivelé, attendre plus si l’accès au second train entré est gêné.
    cites: [cff-6.3:2.1, cff-6.3:2]
    to: loading
  loading:
    ask: Des clignotants de chargement ou un gyrophare jaune fonctionnent-ils sur le quai ?
    cites: [cff-6.3:2.2]
    answers:
      - {label: Clignotants ou gyrophare allumés, to: wait-loading}
      - {label: Rien n’est allumé, to: mobilift}
  wait-loading:
    do: Ne pas mettre le train en mouvement tant qu’ils fonctionnent. Leur extinction ne vaut pas « Prêt au départ ».
    cites: [cff-6.3:2.2]
    to: mobilift
  mobilift:
    warn: "Attention au Mobilift : il n’a pas de clignotants de chargement."
    cites: [cff-6.3:2.2]
    to: accompanied
  accompanied:
    ask: Le train est-il accompagné ?
    cites: [cff-6.3:1.1, cff-6.3:1.2, cff-6.3:1]
    answers:
      - {label: Train accompagné, to: wait-accompanied}
      - {label: Train non accompagné, to: wait-unaccompanied}
  wait-accompanied:
    do: Attendre l’heure de départ et la fin manifeste de la montée et de la descente des voyageurs.
    cites: [cff-6.3:1.1]
    to: guard-closing
  guard-closing:
    ask: Le matériel permet-il à l’accompagnateur de fermer les portes ?
    details:
      - "Exemples avec cette fonction : UIC 13 pôles, UIC 18 pôles, UIC LAT, DB TB 0, ÖBB TB S."
    cites: [cff-6.3:1.1]
    answers:
      - {label: Fermeture par l’accompagnateur possible, to: guard-closes}
      - {label: Matériel sans cette fonction, to: guard-seen}
  guard-closes:
    do: Fermer les portes. Le mécanicien peut aussi le faire, mais ce n’est pas la règle.
    who: Accompagnateur de train
    cites: [cff-6.3:1.1]
    to: lamp
  guard-seen:
    ask: Voyez-vous que l’accompagnateur est monté ?
    who: Mécanicien
    cites: [cff-6.3:1.1]
    answers:
      - {label: Il est visiblement à bord, to: driver-locks}
      - {label: Impossible de le voir, to: wait-seven}
  wait-seven:
    do: Attendre 7 secondes.
    who: Mécanicien
    cites: [cff-6.3:1.1]
    to: driver-locks
  driver-locks:
    do: Actionner le verrouillage des portes.
    who: Mécanicien
    cites: [cff-6.3:1.1]
    to: lamp
  wait-unaccompanied:
    do: Attendre l’heure de départ, et soit la fin manifeste de l’échange des voyageurs, soit 50 secondes d’arrêt.
    who: Mécanicien
    cites: [cff-6.3:1.2]
    to: forced-closing
  forced-closing:
    ask: Le train a-t-il la fermeture forcée, ou pouvez-vous le contrôler sur toute sa longueur ?
    cites: [cff-6.3:1.2]
    answers:
      - {label: "Fermeture forcée, ou train contrôlable en entier", to: lock}
      - {label: Ni l’un ni l’autre, to: announce}
  announce:
    do: Faire une annonce par haut-parleurs.
    who: Mécanicien
    say: « Veuillez svp libérer les portes » ou « Attention à la fermeture des portes »
    cites: [cff-6.3:1.2]
    to: lock
  lock:
    do: Actionner le verrouillage des portes.
    who: Mécanicien
    cites: [cff-6.3:1.2]
    to: closed
  closed:
    ask: Les portes se ferment-elles ?
    cites: [cff-6.3:1.2]
    answers:
      - {label: Portes fermées, to: lamp}
      - {label: Une porte ne se ferme pas, to: check-doors}
  check-doors:
    do: Aller contrôler les portes ou les marchepieds escamotables.
    who: Mécanicien
    restriction: {stop: true, where: avec le témoin rouge de verrouillage des portes allumé, name: ch-door-not-closed, local: false}
    cites: [cff-6.3:1.2, cff-6.3:1.3]
    to: lamp-after-check
  lamp-after-check:
    ask: Que montre le témoin rouge de verrouillage des portes ?
    cites: [cff-6.3:1.3]
    answers:
      - {label: Témoin éteint, to: lamp-out}
      - {label: Témoin toujours allumé, to: still-lit}
  still-lit:
    observe: Le contrôle des portes n’a pas suffi.
    lifts: [ch-door-not-closed]
    cites: [cff-6.3:1.3]
    to: lamp-lit
  lamp-out:
    observe: "Le témoin est éteint : les portes ne retiennent plus le train."
    lifts: [ch-door-not-closed]
    cites: [cff-6.3:1.3]
    to: group-signal
  lamp:
    ask: Que montre le témoin rouge de verrouillage des portes ?
    cites: [cff-6.3:1.3]
    answers:
      - {label: Témoin éteint, to: group-signal}
      - {label: Témoin toujours allumé, to: lamp-lit}
  lamp-lit:
    outcome: Il est interdit de rouler avec ce témoin allumé. Traiter le dérangement des portes.
    opens: ch-door-lamp
    required: true
    enter_at: hold
    cites: [cff-6.3:1.3]
  group-signal:
    warn: Avec un signal de groupe, ne partir qu’après avoir vérifié que l’assentiment est pour ce train.
    opens: ch-group-signal-departure
    optional_because: This step states the duty, and it holds only at a group signal.
    cites: [pct-6:3.3, pct-6:3.3.1]
    to: hidden-signal
  hidden-signal:
    warn: En gare, sans vue sur le signal principal, il faut une confirmation de l’assentiment. Selon la confirmation, 40 km/h au plus.
    opens: ch-departure-signal-not-visible
    optional_because: This step states the duty, and it holds only where the signal is hidden.
    cites: [pct-6:3.6.1, pct-6:3.6.2]
    to: depart
  depart:
    outcome: Partir une fois réunis l’assentiment, la préparation du train, la fermeture des portes et, s’ils sont requis, le prêt commercial et l’autorisation de départ.
    cites: [pct-6:3.1.1, cff-6.3:1]
