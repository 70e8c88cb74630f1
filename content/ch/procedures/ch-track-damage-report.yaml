id: ch-track-damage-report
title: "Voie endommagée : convois suivants"
applies: Un premier convoi est allé voir, en marche à vue, l’irrégularité annoncée à la voie.
roles: [signaller]
topic: infrastructure
keywords: [rupture de rail, rail cassé, rien constaté, dommage confirmé, trains suivants, signaux de ralentissement non posés, ordre 5]
desk: fault
steps:
  report:
    ask: Qu’a constaté le mécanicien du premier convoi ?
    each_movement: confirm
    cites: [pct-9:8.1.2]
    answers:
      - {label: Il confirme le dommage, to: close}
      - {label: Il n’a vu aucun dommage, to: limit}
      - {label: "Pas de constat, ou constat incertain", to: no-report}
  close:
    outcome: Interdire la voie.
    restriction:
      stop: true
      where: sur le tronçon dont la voie est endommagée
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    cites: [pct-9:8.1.2]
  no-report:
    outcome: Garder le tronçon protégé. Ne pas relever la vitesse sans un constat net du mécanicien.
    opens: ch-track-damage
    optional_because: It begins only when a further movement has to pass, and it requires this procedure in turn.
    doubt: Les PCT ne prévoient que le dommage confirmé et l’absence de dommage. La lecture la plus prudente est retenue.
    cites: [pct-9:8.1.2, pct-9:8.1.1]
  limit:
    do: Prescrire à chaque convoi suivant, par ordre à protocoler, 40 km/h au plus à cet endroit.
    inform: [Mécanicien]
    restriction:
      vmax_kmh: 40
      where: à l’endroit de l’irrégularité à la voie
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    opens: ch-order-5
    prefill: {speed: "40"}
    prefill_text: {additional: "Motif : irrégularité à la voie."}
    lifts: [ch-track-damage-first]
    each_movement: order
    demands: [approach-40, consent]
    cites: [pct-9:8.1.2]
    to: boards
  boards:
    ask: "Avant de transmettre l’ordre : les signaux de ralentissement sont-ils posés ?"
    each_movement: confirm
    cites: [pct-6:4.2.6]
    answers:
      - {label: Signaux posés, to: kind-of-consent}
      - {label: "Signaux non posés, ou dans le doute", to: no-boards}
  no-boards:
    do: Par ce même ordre, signaler leur absence, situer le tronçon et prescrire 40 km/h au plus dès le signal principal, la gare ou la halte qui précède.
    restriction:
      vmax_kmh: 40
      where: dès le signal principal, la gare ou la halte qui précède, tant que les signaux de ralentissement manquent
      local: true
    cites: [pct-6:4.2.6, pct-9:8.1.2]
    to: kind-of-consent
  kind-of-consent:
    warn: Avec la réduction de vitesse, indiquer aussi au mécanicien le genre d’assentiment, par ordre à protocoler.
    cites: [pct-6:4.2.7]
    to: until-analysed
  until-analysed:
    outcome: Continuer ainsi jusqu’à ce que le service technique ait examiné l’endroit et indiqué la suite.
    cites: [pct-9:8.1.2]
