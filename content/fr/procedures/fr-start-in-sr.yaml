id: fr-start-in-sr
title: Départ en mode SR (IE 7)
applies: Après la préparation du mouvement et « Start », le DMI demande d’acquitter le mode SR.
roles: [driver, signaller]
topic: etcs
keywords: [IE 7, Start, début de mission, mise en service, acquitter SR, départ sans MA, après changement d’extrémité]
steps:
  line:
    ask: Dans quelle situation le train part-il ?
    who: Conducteur
    cites: [ope-a:6.2, ope-a:5.1, ope-a:6.41]
    answers:
      - {label: Ligne sans signalisation au sol, to: report}
      - {label: "Direction opposée après un train trip, sur toute ligne", to: report}
      - {label: Autre départ sur une ligne avec signalisation au sol, to: with-signals}
  with-signals:
    outcome: N’acquitter le mode SR qu’après avoir reçu une autorisation de mouvement et déterminé la vitesse limite.
    who: Conducteur
    opens: fr-mode-sr
    required: true
    cites: [ope-a:6.2, ope-a:6.14]
  report:
    do: Aviser l’agent-circulation, sans acquitter encore.
    who: Conducteur
    inform: [Agent-circulation]
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 7
      name: fr-before-start
      ended_by: [ie-7]
    cites: [ope-a:6.2]
    to: check-route
  check-route:
    do: Vérifier que toutes les conditions de l’itinéraire sont remplies.
    who: Agent-circulation
    cites: [ope-a:6.2]
    to: check-limits
  check-limits:
    do: Rechercher les restrictions, instructions et limitations temporaires de vitesse à inscrire sur l’IE.
    who: Agent-circulation
    cites: [ope-a:6.2]
    to: issue-order
  issue-order:
    do: Délivrer une IE 7. La dispense de marche à vue n’est permise que si la voie est reconnue libre jusqu’au bout de l’autorisation.
    who: Agent-circulation
    opens: ie-7
    cites: [ope-a:6.2]
    to: tell-direction
  tell-direction:
    do: Si l’IE fait franchir un repère vers plusieurs directions possibles, dire verbalement laquelle est donnée, sauf si la signalisation l’indique.
    who: Agent-circulation
    cites: [sncf-017:301.1]
    to: check-order
  check-order:
    do: Vérifier que l’IE vise bien ce train et ce lieu, puis déterminer la vitesse limite applicable.
    who: Conducteur
    details:
      - C’est la plus basse parmi celles du mode SR, du train, de l’horaire ou du livret de ligne, des limitations temporaires et de l’IE.
    lifts: [fr-before-start, fr-await-ie-7]
    cites: [ope-a:6.2, ope-c:C2, ope-a:4.2]
    to: acknowledge
  acknowledge:
    do: Acquitter le mode SR. L’IE 7 vaut jusqu’au premier repère d’arrêt ETCS qu’elle n’autorise pas à franchir.
    who: Conducteur
    cites: [ope-a:6.2]
    to: sr-on-sight
  sr-on-sight:
    warn: En mode SR, marcher à vue, à moins qu’une IE en dispense.
    who: Conducteur
    restriction:
      on_sight: true
      where: en mode SR, sauf dispense
      local: false
      name: fr-sr-on-sight
    cites: [ope-a:6.14, ope-b2:9]
    to: markers
  markers:
    ask: L’IE 7 autorise-t-elle à franchir un repère d’arrêt ETCS ?
    who: Conducteur
    cites: [ope-a:6.2]
    answers:
      - {label: Aucun repère à franchir, to: temporary-single-line}
      - {label: Un ou deux repères à franchir, to: override}
  override:
    do: À chacun de ces repères, activer Override et attendre son symbole, sauf instruction de ne pas l’utiliser.
    who: Conducteur
    cites: [ope-a:6.2]
    to: pass
  pass:
    do: Avancer à 30 km/h au plus tant que la fonction Override est active.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: tant que la fonction Override est active
      local: true
    cites: [sncf-017:301.1, ope-a:6.2]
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
