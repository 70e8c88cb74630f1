id: ch-points-trailed
title: Aiguille talonnée
applies: Une aiguille non talonnable a été forcée par le talon.
roles: [signaller, driver]
topic: infrastructure
keywords: [talonnage, aiguille forcée, aiguillage, aiguille coupée, aiguille endommagée, crémaillère, ordre 5]
desk: fault
steps:
  stop:
    do: Arrêter aussitôt tout mouvement menacé. Sur une aiguille à crémaillère, le convoi s’arrête sur-le-champ.
    details:
      - "Talonner est interdit, sauf sur une aiguille talonnable : les dégâts peuvent menacer l’exploitation."
    cites: [pct-9:4.6.2, pct-9:4.6.1]
    to: advise
  advise:
    do: Prévenir sans attendre toutes les personnes concernées.
    cites: [pct-9:4.6.2]
    to: protect
  protect:
    do: Protéger l’aiguille.
    who: Chef-circulation
    records: [place, element, protections]
    cites: [pct-9:4.6.2]
    to: rack
  rack:
    ask: Est-ce une aiguille de voie à crémaillère ?
    cites: [pct-9:4.6.2]
    answers:
      - {label: Aiguille ordinaire, to: clear}
      - {label: Aiguille à crémaillère, to: rack-stop}
  rack-stop:
    refer: Laisser le convoi à l’arrêt. Suivre les indications du service technique compétent.
    inform: [Service technique]
    restriction:
      stop: true
      where: sur l’aiguille à crémaillère talonnée
      until: jusqu’aux indications du service technique
      local: false
    cites: [pct-9:4.6.2]
  clear:
    do: Dégager l’aiguille en roulant du talon vers la pointe.
    cites: [pct-9:4.6.2]
    to: who-inspects
  who-inspects:
    ask: Le contrôle mécanique revient au service technique. Peut-il le faire dans un délai raisonnable ?
    who: Chef-circulation
    doubt: Le texte allemand des PCT parle ici d’un contrôle immédiat.
    cites: [pct-9:4.6.3]
    answers:
      - {label: Il peut venir à temps, to: technical-result}
      - {label: Il ne peut pas venir à temps, to: staff-check}
  technical-result:
    ask: Que trouve le service technique ?
    who: Chef-circulation
    cites: [pct-9:4.6.4, pct-9:4.6.5]
    answers:
      - {label: Aucun dommage, to: normal}
      - {label: "Un dommage, ou un résultat peu clair", to: damaged}
  normal:
    outcome: L’aiguille se franchit de nouveau normalement.
    who: Chef-circulation
    closes: true
    cites: [pct-9:4.6.5]
  staff-check:
    do: Faire contrôler l’aiguille dans ses deux positions par du personnel lié à la circulation ferroviaire.
    who: Chef-circulation
    cites: [pct-9:4.6.3]
    to: staff-result
  staff-result:
    ask: Que montre le contrôle ?
    who: Chef-circulation
    cites: [pct-9:4.6.3, pct-9:4.6.4]
    answers:
      - {label: "Aucun dommage, dans les deux positions", to: restore}
      - {label: "Un dommage, un résultat peu clair ou un contrôle incomplet", to: damaged}
  damaged:
    refer: Ne plus laisser franchir l’aiguille. Suivre les indications du service technique compétent.
    who: Chef-circulation
    inform: [Service technique]
    restriction:
      stop: true
      stop_at: l’aiguille en dérangement
      until: jusqu’aux indications du service technique
    cites: [pct-9:4.6.4, pct-9:4.6.3]
  restore:
    do: La situation normale peut être rétablie à l’enclenchement.
    who: Chef-circulation
    cites: [pct-9:4.6.3]
    to: detection
  detection:
    ask: L’aiguille a-t-elle son contrôle de fin de course ?
    who: Chef-circulation
    each_movement: ask
    cites: [pct-9:4.6.3]
    answers:
      - {label: Contrôle présent, to: limit}
      - {label: "Contrôle manquant, aiguille abordée par la pointe", to: no-detection}
      - {label: "Contrôle manquant, aiguille abordée par le talon", to: no-detection-trailing}
  no-detection:
    outcome: "Appliquer en plus les règles du contrôle manquant : 10 km/h au plus par la pointe."
    who: Chef-circulation
    restriction:
      vmax_kmh: 10
      where: sur l’aiguille sans contrôle, abordée par la pointe
      until: jusqu’au contrôle sur place par le service technique
      local: true
    opens: ch-points-detection-missing
    required: true
    enter_at: protect
    cites: [pct-9:4.6.3, pct-9:4.5]
  no-detection-trailing:
    outcome: "Appliquer en plus les règles du contrôle manquant : 40 km/h au plus par le talon."
    who: Chef-circulation
    restriction:
      vmax_kmh: 40
      where: sur l’aiguille sans contrôle, abordée par le talon
      until: jusqu’au contrôle sur place par le service technique
      local: true
    opens: ch-points-detection-missing
    required: true
    enter_at: protect
    cites: [pct-9:4.6.3, pct-9:4.5]
  limit:
    do: Prescrire 40 km/h au plus sur l’aiguille, par ordre à protocoler, à chaque passage.
    who: Chef-circulation
    inform: [Mécanicien]
    restriction:
      vmax_kmh: 40
      where: sur l’aiguille talonnée
      until: jusqu’au contrôle sur place par le service technique
      local: true
    opens: ch-order-5
    prefill: {speed: "40"}
    prefill_text: {additional: "Motif : aiguille talonnée."}
    each_movement: order
    demands: [approach-40, consent]
    cites: [pct-9:4.6.3]
    to: boards
  boards:
    ask: "Avant de transmettre l’ordre : les signaux de ralentissement sont-ils posés ?"
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-6:4.2.6]
    answers:
      - {label: Signaux posés, to: kind-of-consent}
      - {label: "Signaux non posés, ou dans le doute", to: no-boards}
  no-boards:
    do: Par ce même ordre, signaler leur absence, situer le tronçon et prescrire 40 km/h au plus dès le signal principal, la gare ou la halte qui précède.
    who: Chef-circulation
    restriction:
      vmax_kmh: 40
      where: dès le signal principal, la gare ou la halte qui précède, tant que les signaux de ralentissement manquent
      local: true
    cites: [pct-6:4.2.6]
    to: kind-of-consent
  kind-of-consent:
    warn: Avec la réduction de vitesse, indiquer aussi au mécanicien le genre d’assentiment, par ordre à protocoler.
    who: Chef-circulation
    cites: [pct-6:4.2.7]
    to: until-checked
  until-checked:
    outcome: Maintenir cette limite jusqu’à ce que le service technique ait trouvé l’aiguille intacte.
    who: Chef-circulation
    inform: [Service technique]
    cites: [pct-9:4.6.3, pct-9:4.6.5]
