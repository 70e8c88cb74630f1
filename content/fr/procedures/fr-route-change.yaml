id: fr-route-change
title: Modification d’itinéraire
applies: L’agent-circulation doit reprendre une autorisation de mouvement pour changer l’itinéraire d’un train.
roles: [signaller, driver]
topic: running
keywords: [révoquer la MA, raccourcir la MA, erreur de direction, mauvais itinéraire, IE 3, IE 4, CHEX, changer d’extrémité, refoulement, fin de mission, rebrousser, mauvaise direction, repartir d’où l’on vient]
steps:
  direction:
    ask: Dans quelle direction le train repartira-t-il ?
    who: Agent-circulation
    cites: [sncf-017:303.1, sncf-017:303.2]
    answers:
      - {label: Direction initiale, to: cooperative}
      - {label: Direction opposée, to: stop-opposite}
  cooperative:
    ask: Le raccourcissement coopératif de la MA est-il possible ?
    who: Agent-circulation
    cites: [ope-a:6.33]
    answers:
      - {label: Possible (niveau 2), to: shorten}
      - {label: "Impossible, ou niveau 1", to: stop-train}
  shorten:
    do: Reprendre la MA par raccourcissement coopératif.
    who: Agent-circulation
    cites: [ope-a:6.33]
    to: change-route
  stop-train:
    do: Si le train roule encore, le faire arrêter selon les règles de SNCF Réseau.
    who: Agent-circulation
    cites: [ope-a:6.33]
    to: hold
  hold:
    do: Le train arrêté, lui ordonner de le rester, par une IE 3 ou un autre moyen, et au besoin d’effacer sa MA.
    who: Agent-circulation
    inform: [Conducteur]
    opens: ie-3
    cites: [ope-a:6.33]
    to: change-route
  change-route:
    do: Modifier seulement alors l’itinéraire.
    who: Agent-circulation
    cites: [ope-a:6.33, sncf-017:303]
    to: tripped
  tripped:
    ask: Un train trip s’est-il déclenché ?
    cites: [sncf-017:303.1]
    answers:
      - {label: Train trip affiché au DMI, to: trip}
      - {label: Pas de train trip, to: authorise}
  trip:
    outcome: Appliquer aussi la procédure du train trip. Son IE 2 révoque l’IE 3 éventuelle.
    opens: fr-train-trip
    required: true
    cites: [sncf-017:303.1, ope-a:6.41, ope-c:C2]
  authorise:
    do: "Donner une autorisation de mouvement : signal ouvert, MA ou IE."
    who: Agent-circulation
    cites: [ope-a:6.33, ope-a:4.2]
    to: held
  held:
    ask: Une IE 3 est-elle encore en vigueur ?
    who: Agent-circulation
    cites: [ope-a:6.33, ope-c:C2]
    answers:
      - {label: IE 3 en vigueur, to: revoke}
      - {label: "Aucune IE 3, ou déjà révoquée par une IE 1, 2 ou 7", to: restart}
  revoke:
    do: Révoquer l’IE 3 par une IE 4 qui cite son identifiant unique.
    who: Agent-circulation
    opens: ie-4
    cites: [ope-a:6.33, ope-c:C2]
    to: restart
  restart:
    outcome: Repartir selon l’autorisation de mouvement reçue.
    who: Conducteur
    cites: [ope-a:6.33]
  stop-opposite:
    do: En niveau 2, reprendre si possible la MA par raccourcissement coopératif. Sinon, faire arrêter le train selon les règles de SNCF Réseau.
    who: Agent-circulation
    cites: [ope-a:6.33]
    to: end-mission
  end-mission:
    do: Le train arrêté, et avant de modifier l’itinéraire, ordonner par une IE 3 l’arrêt, la fin de mission et au besoin l’effacement de la MA.
    who: Agent-circulation
    inform: [Conducteur]
    opens: ie-3
    cites: [sncf-017:303.2, ope-a:6.33]
    to: how-back
  how-back:
    ask: Comment le train revient-il en arrière ?
    who: Agent-circulation
    cites: [sncf-017:303.2]
    answers:
      - {label: Changement d’extrémité sur LGV, to: which-form}
      - {label: Changement d’extrémité hors LGV, to: change-ends}
      - {label: Refoulement en niveau 1, to: set-back-order}
      - {label: Refoulement en niveau 2, to: no-set-back}
  which-form:
    ask: Faut-il assurer une protection du personnel ?
    who: Agent-circulation
    doubt: L’article permet l’IE 3 à la place du CHEX « notamment » sans protection du personnel, sans nommer d’autre cas. Le CHEX est retenu dès qu’il en faut une.
    cites: [sncf-017:303.2]
    answers:
      - {label: Protection nécessaire, to: chex}
      - {label: Aucune protection nécessaire, to: chex-or-instruction}
  chex:
    do: Ordonner le changement d’extrémité par le formulaire CHEX.
    who: Agent-circulation
    opens: fr-chex
    cites: [sncf-017:303.2]
    to: change-ends
  chex-or-instruction:
    do: Ordonner le changement d’extrémité par le formulaire CHEX, ou dans les instructions complémentaires de l’IE 3.
    who: Agent-circulation
    opens: fr-chex
    cites: [sncf-017:303.2]
    to: change-ends
  change-ends:
    do: Faire la fin de mission et changer d’extrémité.
    who: Conducteur
    cites: [sncf-017:303.2]
    to: restart-opposite
  restart-opposite:
    outcome: Ne repartir qu’avec une autorisation de mouvement, l’IE 3 étant révoquée par une IE 4, ou par une IE 1, 2 ou 7.
    opens: fr-start-in-sr
    optional_because: It applies only if the DMI then proposes SR, and the stop holds until the authority comes.
    restriction:
      stop: true
      until: jusqu’à l’autorisation de mouvement et à la révocation de l’IE 3
      name: fr-await-ie-7
      ended_by: [ie-1, ie-2, ie-7]
    cites: [sncf-017:303.2, ope-a:6.33, ope-c:C2]
  set-back-order:
    do: Ordonner de passer en SH et de reculer jusqu’à dégager le repère ou le signal origine de l’itinéraire, avec son numéro et son kilomètre.
    who: Agent-circulation
    details:
      - "Le libellé est imposé : le lire à l’article 303.2."
    doubt: L’article 202.5 réserve le mode SH au niveau 1 avec signalisation au sol, mais l’article 303.2 prévoit l’ordre de refouler pour tout le niveau 1.
    opens: fr-set-back
    cites: [sncf-017:303.2]
    to: set-back-form
  set-back-form:
    do: Si une IE est délivrée, porter cet ordre dans ses instructions complémentaires. Révoquer l’IE 3 avant le mouvement.
    who: Agent-circulation
    opens: ie-4
    doubt: L’article ne dit pas quand l’IE 3 est révoquée.
    cites: [sncf-017:303.2, ope-c:C2, ope-a:6.33]
    to: order-stands
  order-stands:
    do: Si l’IE révoquée portait l’ordre de refouler, confirmer au conducteur que cet ordre reste valable.
    who: Agent-circulation
    doubt: "C’est une précaution : l’article ne traite pas ce cas."
    cites: [sncf-017:303.2, ope-c:C2]
    to: set-back
  set-back:
    outcome: Refouler en mode SH jusqu’au point ordonné, à 30 km/h au plus. Le document RFN-CG-SE 03 B-00-n°005 s’applique aussi.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SH
      local: false
    cites: [sncf-017:303.2, sncf-017:202.5]
  no-set-back:
    outcome: "Le mode SH est interdit en niveau 2 : l’ordre de refouler en SH ne peut pas être donné."
    restriction:
      condition: Modes SH et PS interdits
      where: en niveau 2 et en niveau NTC
      local: true
    cites: [sncf-017:202.5, sncf-017:303.2]
