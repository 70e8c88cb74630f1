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
  route:
    card: "Tronçon en dérangement : assentiment"
    do: Établir le parcours et le protéger, autant que possible.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.3.1]
    to: occupied-points
  occupied-points:
    warn: Une aiguille annoncée occupée ne se manœuvre par la commande de secours qu’une fois vue libre par un contrôle sur place.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.3.3, pct-9:1.2.2]
    to: kind-of-consent
  kind-of-consent:
    warn: Avec tout ordre 6, indiquer aussi au mécanicien le genre d’assentiment, par ordre à protocoler.
    who: Chef-circulation
    doubt: Les PCT le demandent pour les ordres 5 et 6 qui réduisent la vitesse. La marche à vue compte ici comme une telle réduction.
    cites: [pct-6:4.2.7]
    to: reset
  reset:
    warn: Un ELV de voie ou un block en dérangement ne se remet en position normale qu’après l’ordre à protocoler de marche à vue.
    who: Chef-circulation
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: confirm
    demands: [consent]
    cites: [pct-9:2.3.2]
    to: movement
  movement:
    ask: Quel convoi doit passer ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.4]
    answers:
      - {label: Un train, to: means}
      - {label: Une manœuvre en gare, to: station-shunt}
      - {label: Une manœuvre en pleine voie, to: line-shunt}
      - {label: Une manœuvre sur voie interdite, to: closed-track}
  means:
    ask: Comment l’assentiment est-il donné ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:2.4.1]
    answers:
      - {label: "Par le signal principal à voie libre, avec ou sans commande de secours", to: order-6}
      - {label: Par le signal auxiliaire, to: auxiliary}
      - {label: Par l’ordre 1, to: order-1}
      - {label: Par le signal principal pour PN en dérangement, to: other-element}
      - {label: Le tronçon n’a pas de signaux principaux, to: no-main-signals}
  order-6:
    do: Prescrire d’abord la marche à vue sur le tronçon en dérangement par l’ordre 6, si ce n’est déjà fait.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: order
    demands: [consent]
    cites: [pct-9:2.4.2, pct-9:2.2]
    to: clear-signal
  clear-signal:
    do: Mettre ensuite seulement le signal principal à voie libre.
    who: Chef-circulation
    each_movement: after
    cites: [pct-9:2.4.2, pct-9:2.4.1]
    to: crossings
  line-shunt:
    do: Prescrire la marche à vue par l’ordre 6, si ce n’est déjà fait, et ne donner l’assentiment qu’ensuite.
    who: Chef-circulation
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: order
    demands: [consent]
    cites: [pct-9:2.4.5]
    to: crossings
  station-shunt:
    do: Ordonner contre quittance au chef de manœuvre de franchir le signal nain ou de manœuvre à l’arrêt. Un ordre par mouvement.
    who: Chef-circulation
    inform: [Chef de manœuvre]
    each_movement: after
    cites: [pct-9:2.4.4]
    to: station-shunt-on-sight
  station-shunt-on-sight:
    warn: Parcourir le tronçon en dérangement en marche à vue. En gare, un avis contre quittance remplace l’ordre à protocoler.
    who: Mécanicien ou chef de manœuvre
    each_movement: after
    cites: [pct-9:2.2, pct-9:1]
    to: crossings
  closed-track:
    do: "Avant l’assentiment, aviser le chef de la sécurité par ordre à protocoler : pour ces manœuvres, la marche à vue ne peut pas être supprimée."
    who: Chef-circulation
    inform: [Chef de la sécurité]
    restriction:
      on_sight: true
      where: sur le tronçon en dérangement
      local: true
      name: ch-fault-section
      each_train: true
    opens: ch-order-6
    prefill_text: {additional: La marche à vue ne peut pas être supprimée.}
    doubt: Les PCT ne donnent pas le numéro de cet ordre. L’ordre 6, celui de la marche à vue, est proposé.
    each_movement: order
    demands: [consent]
    cites: [pct-9:2.4.6]
    to: crossings
  other-element:
    ask: Un autre élément que le passage à niveau est-il en dérangement ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:7.1.2, pct-9:2.2]
    answers:
      - {label: Le passage à niveau seul, to: crossing-only}
      - {label: Un autre élément aussi, to: other-element-order}
  other-element-order:
    do: Prescrire d’abord la marche à vue sur le tronçon en dérangement par l’ordre 6, si ce n’est déjà fait.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: order
    demands: [consent]
    doubt: Les PCT ne traitent pas ce signal quand un autre élément est aussi en dérangement. La marche à vue du processus principal est maintenue.
    cites: [pct-9:2.2, pct-9:2.4.2, pct-9:7.1.2]
    to: crossing-speed
  crossing-only:
    observe: Avec ce signal, le processus principal et sa marche à vue ne s’appliquent pas.
    lifts: [ch-fault-section]
    cites: [pct-9:7.1.2]
    to: crossing-speed
  crossing-speed:
    warn: Le train roule à 60 km/h au plus jusqu’au dernier PN en dérangement.
    restriction:
      vmax_kmh: 60
      where: après le signal principal pour PN en dérangement
      until: jusqu’au dernier passage à niveau en dérangement de l’installation
      local: true
    cites: [pct-9:7.1.2]
    to: crossing-points
  crossing-points:
    warn: Le train ne dépasse pas 40 km/h sur les aiguilles, en gare comme en pleine voie.
    restriction:
      vmax_kmh: 40
      where: sur les aiguilles en gare et en pleine voie, après le signal principal pour PN en dérangement
      local: true
    cites: [pct-9:7.1.2]
    to: crossing-guarded
  crossing-guarded:
    warn: "PN surveillé sur place : annoncer le départ à qui le surveille et attendre sa confirmation. Aviser le mécanicien contre quittance, sauf si un dérangement lui impose la marche à vue."
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:7.1.4]
    to: crossing-signal
  crossing-signal:
    outcome: Donner l’assentiment par le signal pour PN en dérangement. Les règles propres aux passages à niveau s’appliquent.
    who: Chef-circulation
    each_movement: after
    opens: ch-crossing-fault
    optional_because: Its speeds and its notices are the steps just before, and it requires this procedure in turn.
    cites: [pct-9:7.1.2, pct-9:2.4.1, pct-9:2.2]
  no-main-signals:
    refer: Donner l’assentiment selon la procédure du gestionnaire d’infrastructure. Marche à vue sur le tronçon, sauf si sa suppression est admise.
    who: Chef-circulation
    each_movement: after
    cites: [pct-9:2.4.1, pct-9:2.2]
  auxiliary:
    do: Si la marche à vue doit continuer après le prochain signal principal à voie libre, la prescrire par l’ordre 6.
    who: Chef-circulation
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: optional-order
    demands: [consent]
    cites: [pct-9:2.4.3]
    to: light-auxiliary
  light-auxiliary:
    do: Allumer le signal auxiliaire.
    who: Chef-circulation
    details:
      - Une entrée sur voie occupée ne demande pas d’autre avis au mécanicien.
    each_movement: after
    cites: [pct-9:2.4.3]
    to: auxiliary-goes-out
  auxiliary-goes-out:
    warn: "Si le signal auxiliaire s’éteint avant le passage de la tête du train : arrêt immédiat, puis appeler le chef-circulation."
    who: Mécanicien
    cites: [pct-9:2.4.3]
    to: pass-signal
  order-1:
    do: Si la marche à vue doit continuer après le prochain signal principal à voie libre, la prescrire par l’ordre 6.
    who: Chef-circulation
    opens: ch-order-6
    prefill_text: {additional: "Motif : tronçon en dérangement."}
    each_movement: optional-order
    demands: [consent]
    cites: [pct-9:2.4.3]
    to: send-order-1
  send-order-1:
    do: "Transmettre l’ordre 1. Plusieurs signaux de suite : un seul ordre, qui nomme le premier, le dernier et, s’il y a plusieurs voies, celle à suivre."
    who: Chef-circulation
    details:
      - Une entrée sur voie occupée ne demande pas d’autre avis au mécanicien.
    inform: [Mécanicien]
    opens: ch-order-1
    each_movement: order
    cites: [pct-9:2.4.3, pct-9:3.1]
    to: pass-signal
  pass-signal:
    do: Franchir le signal principal, ainsi que les signaux nains éteints ou à l’arrêt. En ETCS Level 1, suivre l’aide-mémoire A.
    who: Mécanicien
    opens: ch-l1-a-signal
    optional_because: It applies in ETCS Level 1 only, and its running on sight is set by the next step.
    cites: [pct-9:2.4.3, cff-l1:2.1]
    to: on-sight
  on-sight:
    do: Rouler en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt.
    who: Mécanicien
    restriction:
      on_sight: true
      where: après le signal franchi à l’arrêt
      until: jusqu’au prochain signal principal
      local: false
      name: ch-fault-section
      each_train: true
    doubt: Les PCT ne disent pas comment supprimer la marche à vue avec le signal auxiliaire. Elle y est donc maintenue, même dès le deuxième convoi.
    cites: [pct-9:2.4.3]
    to: crossings
  crossings:
    warn: "Sur le tronçon en dérangement, tenir tout PN surveillé pour dérangé : sans surveillance sur place, l’aborder au pas d’homme."
    who: Mécanicien
    opens: ch-crossing-pass
    optional_because: It applies at each level crossing, if there is one, and this step gives its speed.
    cites: [pct-9:2.2, pct-9:7.1.3]
    to: release
  release:
    do: Une fois sûr que le convoi a parcouru et libéré tout ou partie du tronçon, les mesures prises pour lui sur cette partie peuvent être levées.
    who: Chef-circulation
    cites: [pct-9:2.5]
    to: repeat
  repeat:
    outcome: Recommencer pour chaque convoi. Quand il n’y a plus de tronçon en dérangement, passer à la fin du dérangement.
    who: Chef-circulation
    opens: ch-fault-end
    cites: [pct-9:2.1.4, pct-9:2.6]
