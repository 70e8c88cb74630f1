id: ch-points-detection-missing
title: Contrôle d’aiguille manquant
applies: Le contrôle électrique de fin de course d’une aiguille manque, et ses signaux ne passent pas à voie libre.
roles: [signaller, driver]
topic: infrastructure
keywords: [fin de course, aiguille sans contrôle, perte de contrôle, aiguillage, pointe, talon, examen sur place, ordre 5]
desk: fault
ends_with: ch-fault-end
steps:
  who-inspects:
    ask: Qui examine l’aiguille sur place ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:4.5]
    answers:
      - {label: "Du personnel technique ou de la circulation, hors du train", to: inspect}
      - {label: Du personnel à bord du train, to: order-stop}
      - {label: Personne pour l’instant, to: not-inspected}
  not-inspected:
    outcome: Ne pas laisser franchir l’aiguille tant que sa position reste douteuse. Appeler le service technique.
    who: Chef-circulation
    inform: [Service technique]
    restriction:
      stop: true
      stop_at: l’aiguille en dérangement
      until: jusqu’à son examen sur place
    cites: [pct-9:4.1, pct-9:4.5, pct-9:1.2.3]
  order-stop:
    do: Prescrire contre quittance au mécanicien de s’arrêter avant l’aiguille et de la contrôler. L’assentiment ou l’ordre 1 ne vient qu’après.
    who: Chef-circulation
    inform: [Mécanicien]
    each_movement: confirm
    cites: [pct-9:4.5]
    to: inspect
  inspect:
    do: Faire vérifier la fin de course, et qu’il n’y a ni corps étranger ni dégât mécanique.
    who: Chef-circulation
    cites: [pct-9:4.5]
    to: result
  result:
    ask: Que montre l’examen ?
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:4.5]
    answers:
      - {label: En fin de course et en bon état, to: protect}
      - {label: "Hors fin de course, endommagée, ou résultat peu clair", to: damaged}
  damaged:
    refer: Ne plus laisser franchir l’aiguille. Suivre les indications du service technique compétent.
    who: Chef-circulation
    inform: [Service technique]
    restriction:
      stop: true
      stop_at: l’aiguille en dérangement
      until: jusqu’aux indications du service technique
    cites: [pct-9:4.5]
  protect:
    do: Placer l’aiguille dans la position voulue et la protéger à l’enclenchement, pour qu’elle ne tourne pas par mégarde.
    who: Chef-circulation
    each_movement: confirm
    records: [protections]
    cites: [pct-9:4.5]
    to: direction
  direction:
    ask: De quel côté le convoi aborde-t-il l’aiguille ?
    who: Chef-circulation
    each_movement: ask
    cites: [pct-9:4.5]
    answers:
      - {label: Par la pointe, to: facing-check}
      - {label: Par le talon, to: trailing-check}
  facing-check:
    warn: Faire refaire l’examen sur place avant chaque passage par la pointe.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:4.5]
    to: facing
  facing:
    do: Prescrire 10 km/h au plus sur l’aiguille, par ordre à protocoler, à chaque passage.
    who: Chef-circulation
    inform: [Mécanicien]
    restriction:
      vmax_kmh: 10
      where: sur l’aiguille sans contrôle, abordée par la pointe
      until: jusqu’au contrôle sur place par le service technique
      local: true
    opens: ch-order-5
    prefill: {speed: "10"}
    prefill_text: {additional: "Motif : aiguille sans contrôle de fin de course."}
    each_movement: order
    demands: [approach-40, consent]
    cites: [pct-9:4.5]
    to: boards
  trailing-check:
    warn: Faire refaire l’examen sur place chaque fois que l’aiguille a été manœuvrée.
    who: Chef-circulation
    each_movement: confirm
    cites: [pct-9:4.5]
    to: trailing
  trailing:
    do: Prescrire 40 km/h au plus sur l’aiguille, par ordre à protocoler, à chaque passage.
    who: Chef-circulation
    inform: [Mécanicien]
    restriction:
      vmax_kmh: 40
      where: sur l’aiguille sans contrôle, abordée par le talon
      until: jusqu’au contrôle sur place par le service technique
      local: true
    opens: ch-order-5
    prefill: {speed: "40"}
    prefill_text: {additional: "Motif : aiguille sans contrôle de fin de course."}
    each_movement: order
    demands: [approach-40, consent]
    cites: [pct-9:4.5]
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
    to: consent
  consent:
    do: "Donner l’assentiment selon le processus principal : les signaux de l’aiguille restent à l’arrêt."
    who: Chef-circulation
    opens: ch-fault-section-movement
    required: true
    cites: [pct-9:4.5, pct-9:2.4.1]
    to: technical
  technical:
    refer: Suivre les indications du service technique compétent.
    who: Chef-circulation
    inform: [Service technique]
    cites: [pct-9:4.5]
