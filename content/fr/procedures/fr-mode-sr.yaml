id: fr-mode-sr
title: Circuler en mode SR
applies: Le DMI propose ou affiche le mode SR (Staff Responsible).
roles: [driver]
topic: etcs
keywords: [vitesse SR, Staff Responsible, responsabilité du conducteur, VUT, voie unique temporaire, contre-sens, vitesse d’approche, heurtoir, acquitter SR]
steps:
  acknowledge:
    do: N’acquitter le mode SR qu’après avoir reçu une autorisation de mouvement et déterminé la vitesse limite.
    who: Conducteur
    details:
      - C’est la plus basse parmi celles du mode SR, du train, de l’horaire ou du livret de ligne, des limitations temporaires et de l’IE.
      - Là où le niveau 2 et la TVM se superposent, le document RFN-IG-SE 02 C-00-n°002 contient une particularité.
    lifts: [fr-os-limit]
    cites: [ope-a:6.14, ope-a:4.2]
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
    lifts: [fr-sr-30]
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-signals:
    do: Observer la signalisation au sol. En SR, s’arrêter à tout repère d’arrêt ETCS qu’aucune IE n’autorise à franchir, et aviser.
    who: Conducteur
    cites: [sncf-017:202.3, ope-a:6.14, ope-a:5.1]
    to: line
  line:
    ask: Sur quelle ligne le train circule-t-il ?
    who: Conducteur
    cites: [sncf-017:202.3, ope-a:6.14]
    answers:
      - {label: Niveau 1 avec signalisation au sol, to: end-of-sr}
      - {label: "Niveau 1 sans signalisation au sol, ou niveau 2", to: markers}
  end-of-sr:
    observe: Le mode SR dure jusqu’au premier signal qui donne FS ou OS, ou jusqu’à un point d’information de proximité qui donne OS.
    details:
      - Le bord contrôle le franchissement des signaux de protection.
    cites: [sncf-017:202.3]
    to: approach
  approach:
    do: "Après un tel point, respecter la vitesse d’approche affichée : 15 km/h vers un signal de protection, 10 km/h vers un heurtoir."
    who: Conducteur
    restriction:
      condition: Vitesse d’approche de 15 km/h vers un signal de protection, de 10 km/h vers un heurtoir
      where: après un point d’information de proximité
      local: true
    cites: [sncf-017:202.3]
    to: exemption
  markers:
    warn: Le bord ne contrôle que les repères munis de la fonction d’arrêt en SR. Franchir un repère exige toujours une IE.
    who: Conducteur
    opens: fr-pass-eoa
    optional_because: It applies only once the train has to pass a marker.
    cites: [sncf-017:202.3, ope-a:6.14]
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
