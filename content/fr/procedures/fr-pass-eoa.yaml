id: fr-pass-eoa
title: Franchir un EOA sur autorisation
applies: Le train doit franchir un EOA, un repère d’arrêt ETCS ou un signal d’arrêt fermé (C, Cv ou GA).
roles: [driver, signaller]
topic: etcs
keywords: [franchir EOA, vitesse de franchissement, Override, IE 1, fin d’autorisation de mouvement, carré fermé, carré violet, guidon d’arrêt, repère d’arrêt, pas de MA, EOA infranchissable, signal reste au rouge, signal ne s’ouvre pas, carré ne s’ouvre pas, signal reste fermé, passer le repère sur ordre]
desk: fault
steps:
  do-not-pass:
    warn: Ne pas franchir l’EOA, le repère ou le signal sans autorisation.
    restriction:
      stop: true
      stop_at: l’EOA
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-before-eoa
      each_train: true
      ended_by: [ie-1, ie-7]
    cites: [ope-b2:11, ope-a:5.1]
    to: report
  report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:2, ope-a:5.1]
    to: mode
  mode:
    ask: Dans quel mode le train circule-t-il ?
    each_movement: ask
    cites: [sncf-017:301.1, sncf-017:301.2.1, sncf-017:301.2.2]
    answers:
      - {label: Autre mode que LS, to: check-route}
      - {label: Mode LS, to: limited-supervision}
  limited-supervision:
    refer: En mode LS, le franchissement du signal d’arrêt s’autorise selon le document RFN-IG-SE 01 B-00-n°007.
    restriction:
      stop: true
      where: en mode LS
      until: jusqu’à l’autorisation de franchir le signal
      local: false
      each_train: true
    cites: [sncf-017:301.2.1, sncf-017:301.2.2]
  check-route:
    do: Vérifier que toutes les conditions de l’itinéraire sont remplies.
    who: Agent-circulation
    each_movement: confirm
    cites: [ope-a:6.39]
    to: check-limits
  check-limits:
    do: Rechercher les restrictions, instructions et limitations temporaires de vitesse à inscrire sur l’IE.
    who: Agent-circulation
    each_movement: confirm
    cites: [ope-a:6.39]
    to: issue-order
  issue-order:
    do: Délivrer une IE 1 pour cet EOA. La dispense de marche à vue n’est permise que si la voie est reconnue libre jusqu’au bout de l’autorisation.
    who: Agent-circulation
    details:
      - Plusieurs repères d’arrêt ETCS consécutifs peuvent faire l’objet d’autant d’IE.
    opens: ie-1
    each_movement: order
    cites: [ope-a:6.39, sncf-017:301.1]
    to: directions
  directions:
    ask: Plusieurs directions sont-elles accessibles ?
    who: Agent-circulation
    each_movement: confirm
    cites: [sncf-017:301.1]
    answers:
      - {label: "Plusieurs, et la signalisation n’indique pas laquelle est donnée", to: tell-direction}
      - {label: "Une seule, ou la signalisation indique la direction", to: check-order}
  tell-direction:
    do: Avec l’autorisation, dire verbalement au conducteur quelle direction lui est donnée.
    who: Agent-circulation
    inform: [Conducteur]
    each_movement: after
    cites: [sncf-017:301.1]
    to: check-order
  check-order:
    do: Vérifier que l’IE vise bien ce train et ce lieu, puis déterminer la vitesse limite applicable.
    who: Conducteur
    details:
      - C’est la plus basse parmi celles du mode SR, du train, de l’horaire ou du livret de ligne, des limitations temporaires et de l’IE.
    lifts: [fr-before-eoa, fr-await-ie-1, fr-overrun-stop]
    cites: [ope-a:6.39, ope-c:C2, ope-a:4.2]
    to: sr-on-sight
  sr-on-sight:
    warn: En mode SR, marcher à vue, à moins qu’une IE en dispense.
    who: Conducteur
    restriction:
      on_sight: true
      where: en mode SR, sauf dispense
      local: false
      name: fr-sr-on-sight
      each_train: true
    cites: [ope-a:6.14, ope-b2:9]
    to: override
  override:
    do: Activer la fonction Override et attendre son symbole au DMI.
    who: Conducteur
    cites: [ope-a:6.39]
    to: can-pass
  can-pass:
    ask: Le franchissement est-il possible ?
    who: Conducteur
    cites: [sncf-017:301.1, ope-a:6.39]
    answers:
      - {label: "Possible : le symbole Override est affiché", to: pass}
      - {label: "Impossible, malgré l’autorisation", to: report-impossible}
  report-impossible:
    do: Aviser l’agent-circulation que l’EOA ne peut pas être franchi.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:301.1]
    to: invalidate-position
  invalidate-position:
    do: Avant de franchir, invalider la position du train selon la documentation opérationnelle, pour pouvoir passer en SR.
    who: Conducteur
    cites: [sncf-017:301.1]
    to: pass
  pass:
    do: Avancer à 30 km/h au plus tant que la fonction Override est active.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: tant que la fonction Override est active
      local: true
    cites: [sncf-017:301.1, ope-a:6.39]
    to: temporary-single-line
  temporary-single-line:
    ask: Le train circule-t-il à contre-sens sur une voie unique temporaire (VUT) ?
    who: Conducteur
    cites: [sncf-017:202.3]
    answers:
      - {label: "Hors VUT, ou sur VUT dans le sens normal", to: sr-30}
      - {label: À contre-sens sur VUT, to: sr-70}
  sr-30:
    do: En mode SR, ne pas dépasser 30 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SR
      local: false
      name: fr-sr-30
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-70:
    do: En mode SR à contre-sens sur VUT, ne pas dépasser 70 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 70
      where: en mode SR, à contre-sens sur VUT
      local: false
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-signals:
    do: Observer la signalisation au sol. En SR, s’arrêter à tout repère d’arrêt ETCS qu’aucune IE n’autorise à franchir, et aviser.
    who: Conducteur
    cites: [sncf-017:202.3, ope-a:6.14, ope-a:5.1]
    to: exemption
  exemption:
    ask: Une IE 1, 2 ou 7 dispense-t-elle de la marche à vue ?
    who: Conducteur
    cites: [ope-a:6.14]
    answers:
      - {label: Pas de dispense, to: on-sight}
      - {label: Dispense portée sur l’IE, to: waived}
  on-sight:
    outcome: Circuler en marche à vue tant que le mode SR est affiché.
    who: Conducteur
    cites: [ope-a:6.14, ope-b2:9]
  waived:
    observe: La dispense lève la marche à vue du mode SR.
    lifts: [fr-sr-on-sight]
    cites: [ope-a:6.14]
    to: exempt
  exempt:
    outcome: Circuler sans marche à vue, dans les limites de l’IE et à la vitesse permise en mode SR.
    who: Conducteur
    cites: [ope-a:6.14, ope-c:C2]
