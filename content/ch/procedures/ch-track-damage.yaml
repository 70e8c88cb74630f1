id: ch-track-damage
title: Voie endommagée
applies: "Une irrégularité à la voie est annoncée : rail cassé, voie déjetée, affouillement."
roles: [signaller]
topic: infrastructure
keywords: [rupture de rail, rail cassé, déjettement, voie déformée, affouillement, choc dans la voie, irrégularité à la voie, ordre 6, mécanicien annonce une secousse, mécanicien annonce un rail cassé]
emergency: true
icon: fence
desk: fault
steps:
  locate:
    do: Déterminer où est le dommage, et de quoi il s’agit.
    records: [place, element]
    cites: [pct-9:8.1]
    to: protect
  protect:
    do: Protéger le tronçon touché.
    cites: [pct-9:8.1.1]
    to: technical
  technical:
    do: Aviser le service technique.
    inform: [Service technique]
    cites: [pct-9:8.1.1]
    to: avoid
  avoid:
    ask: La circulation peut-elle éviter ce tronçon ?
    cites: [pct-9:8.1.1]
    answers:
      - {label: Le tronçon peut être évité, to: divert}
      - {label: Il faut y passer, to: passable}
  divert:
    outcome: Ne faire passer aucun convoi par ce tronçon tant qu’il peut être évité.
    cites: [pct-9:8.1.1]
  passable:
    ask: Vérifier si l’endroit est encore franchissable. Qu’en est-il ?
    cites: [pct-9:8.1.1]
    answers:
      - {label: Infranchissable, to: close}
      - {label: "Praticable, ou impossible à établir", to: first-movement}
  close:
    outcome: Interdire le tronçon.
    restriction:
      stop: true
      where: sur le tronçon dont la voie est endommagée
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    cites: [pct-9:8.1.1, pct-9:8.1.2]
  first-movement:
    do: Prescrire au prochain convoi, par ordre à protocoler, la marche à vue à 10 km/h au plus à cet endroit.
    inform: [Mécanicien]
    restriction:
      vmax_kmh: 10
      on_sight: true
      where: pour le premier convoi, à l’endroit de l’irrégularité à la voie
      local: true
      name: ch-track-damage-first
    opens: ch-order-6
    prefill: {speed: "10"}
    prefill_text: {additional: "Motif : irrégularité à la voie."}
    demands: [speed, boards, approach-40, consent]
    cites: [pct-9:8.1.2]
    to: boards
  boards:
    ask: "Avant de transmettre l’ordre : les signaux de ralentissement sont-ils posés ?"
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
      name: ch-track-damage-first
    cites: [pct-6:4.2.6, pct-9:8.1.2]
    to: kind-of-consent
  kind-of-consent:
    warn: Avec la réduction de vitesse, indiquer aussi au mécanicien le genre d’assentiment, par ordre à protocoler.
    cites: [pct-6:4.2.7]
    to: await-report
  await-report:
    outcome: "Attendre le constat du mécanicien : dommage confirmé, la voie est interdite ; sinon, 40 km/h au plus pour les convois suivants."
    opens: ch-track-damage-report
    required: true
    cites: [pct-9:8.1.2]
