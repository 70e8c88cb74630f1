id: ch-overhead-line-damage
title: Caténaire avariée
applies: "Une irrégularité à la ligne de contact est annoncée : fil qui pend, bras de retenue défectueux."
roles: [signaller]
topic: infrastructure
keywords: [irrégularité à la ligne de contact, ligne de contact endommagée, fil de contact qui pend, caténaire arrachée, bras de retenue, pantographes abaissés, ordre 9, traction thermique]
emergency: true
icon: transmission-tower
desk: fault
steps:
  locate:
    do: Déterminer où est le dommage, et de quoi il s’agit.
    records: [place, element]
    cites: [pct-9:9.1]
    to: protect
  protect:
    do: Protéger le tronçon touché.
    cites: [pct-9:9.1.1]
    to: technical
  technical:
    do: Aviser le service technique.
    inform: [Service technique]
    cites: [pct-9:9.1.1]
    to: driver
  driver:
    observe: Le mécanicien qui voit le dommage abaisse les pantographes et s’arrête au besoin. Bloqué sous une ligne dangereuse, il retient les voyageurs à bord.
    opens: ch-overhead-line-damage-seen
    optional_because: It is the driver’s part, shown to the signaller for information.
    cites: [pct-9:9.1.1]
    to: avoid
  avoid:
    ask: La circulation peut-elle éviter ce tronçon ?
    cites: [pct-9:9.1.1]
    answers:
      - {label: Le tronçon peut être évité, to: divert}
      - {label: Il faut y passer, to: passable}
  divert:
    outcome: Ne faire passer aucun convoi par ce tronçon tant qu’il peut être évité.
    cites: [pct-9:9.1.1]
  passable:
    ask: Vérifier si l’endroit est encore franchissable. Qu’en est-il ?
    cites: [pct-9:9.1.1]
    answers:
      - {label: Infranchissable, to: close}
      - {label: "Praticable, ou impossible à établir", to: safe}
  close:
    outcome: Interdire le tronçon.
    restriction:
      stop: true
      where: sur le tronçon dont la ligne de contact est endommagée
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    cites: [pct-9:9.1.1, pct-9:9.1.2]
  safe:
    ask: Est-il établi qu’un convoi passera sans danger pour lui et sans causer d’autre irrégularité ?
    each_movement: confirm
    cites: [pct-9:9.1.1]
    answers:
      - {label: Les deux points sont établis, to: first-movement}
      - {label: L’un des deux points n’est pas établi, to: hold}
  hold:
    outcome: Ne laisser passer aucun convoi.
    restriction:
      stop: true
      where: sur le tronçon dont la ligne de contact est endommagée
      until: jusqu’à ce qu’un passage sans danger ni nouveau dégât soit établi
      local: true
    cites: [pct-9:9.1.1]
  first-movement:
    do: Ne laisser passer le prochain convoi que pantographes abaissés, ou en traction thermique.
    restriction:
      condition: Pantographes abaissés (ordre 9) ou traction thermique
      where: à l’endroit de l’irrégularité à la ligne de contact
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    cites: [pct-9:9.1.2]
    to: first-order
  first-order:
    do: Aviser par l’ordre 9 chaque mécanicien qui passe pantographes abaissés. Sans signaux de pantographes, l’ordre le dit et situe le tronçon.
    inform: [Mécanicien]
    opens: ch-order-9
    prefill_text: {additional: "Passer pantographes abaissés. Motif : irrégularité à la ligne de contact."}
    demands: [pantograph-signals]
    cites: [pct-9:9.1.2, pct-6:4.3.5]
    to: report
  report:
    ask: Comment le mécanicien juge-t-il l’endroit ?
    cites: [pct-9:9.1.2]
    answers:
      - {label: Franchissable, to: following}
      - {label: "Infranchissable, ou il ne peut pas en juger", to: close-track}
  close-track:
    outcome: Interdire la voie.
    restriction:
      stop: true
      where: sur le tronçon dont la ligne de contact est endommagée
      until: jusqu’aux indications du service technique, après son analyse
      local: true
    cites: [pct-9:9.1.2]
  following:
    do: Faire passer aussi les convois suivants pantographes abaissés, ou en traction thermique.
    each_movement: confirm
    cites: [pct-9:9.1.2]
    to: following-orders
  following-orders:
    do: Aviser par l’ordre 9 chaque mécanicien qui passe pantographes abaissés. Sans signaux de pantographes, l’ordre le dit et situe le tronçon.
    inform: [Mécanicien]
    opens: ch-order-9
    prefill_text: {additional: "Passer pantographes abaissés. Motif : irrégularité à la ligne de contact."}
    each_movement: optional-order
    demands: [pantograph-signals]
    cites: [pct-9:9.1.2, pct-6:4.3.5]
    to: until-analysed
  until-analysed:
    outcome: Continuer ainsi jusqu’à ce que le service technique ait examiné l’endroit et indiqué la suite.
    cites: [pct-9:9.1.2]
