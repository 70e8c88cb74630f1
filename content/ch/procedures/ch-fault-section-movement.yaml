id: ch-fault-section-movement
title: Convoi sur un tronçon en dérangement
applies: Un élément en dérangement est protégé, et un train ou une manœuvre doit passer.
roles: [signaller, driver]
topic: infrastructure
keywords: [processus principal, assentiment, ordre 1, ordre 6, signal auxiliaire, franchir un signal à l’arrêt, plusieurs signaux, suppression de la marche à vue, deuxième convoi, commande de secours, signal reste fermé]
desk: fault
ends_with: ch-fault-end
steps:
  record:
    do: Déterminer et protocoler le dernier convoi passé sur l’élément, ainsi que le tronçon en dérangement pour le convoi à venir.
    who: Chef-circulation
    each_movement: confirm
    records: [last-movement, section]
    cites: [pct-9:2.1.4]
    to: on-sight-rule
  on-sight-rule:
    warn: Le tronçon en dérangement se parcourt en marche à vue, sauf suppression admise dès le deuxième convoi.
    restriction: {on_sight: true, where: sur le tronçon en dérangement, local: true, name: ch-fault-section, each_train: true}
    cites: [pct-9:2.2]
    to: section-clear
  section-clear:
    ask: Le tronçon est-il vide de tout convoi, et aucun assentiment n’y est-il déjà donné ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.1.4]
    answers:
      - {label: Les deux points sont vérifiés, to: which-movement, usual: true}
      - {label: "Un convoi, un assentiment donné, ou un doute", to: wait}
  wait:
    outcome: Ne pas donner d’assentiment tant que ces deux points ne sont pas vérifiés.
    who: Chef-circulation
    restriction:
      stop: true
      stop_at: l’entrée du tronçon en dérangement
      until: jusqu’à ce qu’il soit vérifié sans convoi ni assentiment
      each_train: true
    doubt: Les PCT imposent la vérification sans dire que faire si elle échoue. La lecture la plus prudente est retenue.
    cites: [pct-9:2.1.4]
  which-movement:
    ask: Est-ce le premier convoi depuis le dérangement ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.2]
    answers:
      - {label: Premier convoi, to: route}
      - {label: Deuxième convoi ou suivant, to: waiver, usual: true}
  waiver:
    ask: Le gestionnaire d’infrastructure a-t-il fixé des conditions pour supprimer la marche à vue, et sont-elles remplies ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.2.1]
    answers:
      - {label: Conditions fixées et remplies, to: last-complete}
      - {label: "Conditions absentes, inconnues ou non remplies", to: route, usual: true}
  last-complete:
    ask: Le convoi précédent a-t-il quitté le tronçon, et son intégralité est-elle constatée ?
    who: Chef-circulation
    details:
      - L’intégralité est constatée par le mécanicien ou le chef de manœuvre pour son convoi, ou par le chef-circulation qui voit sur place le signal de queue.
    each_movement: ask
    cites: [pct-9:2.2.1, pct-9:1.2.1]
    answers:
      - {label: Sorti et constaté complet, to: route-waived}
      - {label: L’un des deux points n’est pas établi, to: route}
  route:
    outcome: Préparer le parcours et donner l’assentiment, sans supprimer la marche à vue.
    opens: ch-fault-section-consent
    required: true
    signpost: true
    cites: [pct-9:2.3.1]
  closed-track:
    outcome: Passer aux règles de la voie interdite.
    opens: ch-fault-section-consent
    required: true
    signpost: true
    enter_at: closed-track
    cites: [pct-9:2.4.6]
  route-waived:
    do: Établir le parcours et le protéger, autant que possible.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.3.1]
    to: occupied-points-waived
  occupied-points-waived:
    warn: Une aiguille annoncée occupée ne se manœuvre par la commande de secours qu’une fois vue libre par un contrôle sur place.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.3.3, pct-9:1.2.2]
    to: reset-waived
  reset-waived:
    observe: Un ELV de voie ou un block en dérangement peut être remis en position normale sans ordre de marche à vue.
    who: Chef-circulation
    cites: [pct-9:2.3.2]
    to: movement-waived
  movement-waived:
    ask: Quel convoi doit passer ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.4]
    answers:
      - {label: Un train, to: means-waived}
      - {label: Une manœuvre en gare, to: station-shunt-waived}
      - {label: Une manœuvre en pleine voie, to: consent-waived}
      - {label: Une manœuvre sur voie interdite, to: closed-track}
  means-waived:
    ask: Comment l’assentiment est-il donné ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.4.1]
    answers:
      - {label: "Par le signal principal à voie libre, avec ou sans commande de secours", to: consent-waived}
      - {label: Par le signal auxiliaire, to: auxiliary}
      - {label: Par l’ordre 1, to: order-1-waived}
      - {label: Par le signal principal pour PN en dérangement, to: other-element}
      - {label: Le tronçon n’a pas de signaux principaux, to: no-main-signals-waived}
  consent-waived:
    do: "Donner l’assentiment, sans ordre 6 : la vitesse maximale prescrite est admise sur le tronçon."
    who: Chef-circulation
    lifts: [ch-fault-section]
    each_movement: after
    cites: [pct-9:2.2, pct-9:2.4.2, pct-9:2.4.5]
    to: release
  order-1-waived:
    do: Transmettre l’ordre 1, avec la dispense de marche à vue.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-order-1
    lifts: [ch-fault-section]
    doubt: Les PCT admettent la suppression dès le deuxième convoi, sans dire ici comment la transmettre avec l’ordre 1. Le gestionnaire d’infrastructure le règle.
    each_movement: order
    cites: [pct-9:2.2, pct-9:2.2.1, pct-9:2.4.3]
    to: release
  station-shunt-waived:
    do: Ordonner contre quittance au chef de manœuvre de franchir le signal nain ou de manœuvre à l’arrêt. Un ordre par mouvement.
    who: Chef-circulation
    inform: [Chef de manœuvre]
    lifts: [ch-fault-section]
    each_movement: after
    cites: [pct-9:2.4.4, pct-9:2.2]
    to: release
  no-main-signals-waived:
    observe: La marche à vue est supprimée pour ce convoi.
    lifts: [ch-fault-section]
    cites: [pct-9:2.2, pct-9:2.2.1]
    to: no-main-signals
  other-element:
    outcome: Passer à l’assentiment par le signal pour PN en dérangement.
    opens: ch-fault-section-consent
    required: true
    signpost: true
    enter_at: other-element
    cites: [pct-9:7.1.2]
  no-main-signals:
    refer: Donner l’assentiment selon la procédure du gestionnaire d’infrastructure. Marche à vue sur le tronçon, sauf si sa suppression est admise.
    who: Chef-circulation
    each_movement: after
    cites: [pct-9:2.4.1, pct-9:2.2]
  auxiliary:
    outcome: Passer à l’assentiment par le signal auxiliaire.
    opens: ch-fault-section-consent
    required: true
    signpost: true
    enter_at: auxiliary
    cites: [pct-9:2.4.3]
  release:
    outcome: Passer aux mesures qui suivent le passage du convoi.
    opens: ch-fault-section-consent
    required: true
    signpost: true
    enter_at: release
    cites: [pct-9:2.5]
