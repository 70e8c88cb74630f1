id: ch-low-battery
title: Batterie de voiture trop faible
applies: La batterie d’une voiture s’est déchargée, après être restée longtemps sans recharge. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret.
roles: [driver]
topic: vehicle
keywords: [tension de batterie insuffisante, batterie déchargée, batterie à plat, accu, témoin Haute tension éteint, ligne de train déclenchée, disjoncteur, voiture sans lumière, lumière qui faiblit dans une voiture, voiture sombre, portes lentes]
steps:
  brakes-lost:
    warn: "Hors service sur cette voiture : anti-enrayeur électronique, frein magnétique, commande du frein R selon la vitesse."
    details:
      - La recharge cesse si la ligne de train, le disjoncteur principal de la voiture ou le disjoncteur de protection principal est déclenché ; le témoin « Haute tension » est éteint.
    states: [ch-battery-low]
    cites: [cff-9.11:4.8]
    to: ratio
  ratio:
    do: Vérifier le rapport de freinage sans ces équipements.
    doubt: "[9.11] ne dit pas comment compter le poids-frein de cette voiture. La lecture la plus prudente est retenue."
    opens: brake-ratio
    restriction: {condition: "Batterie trop faible : vitesse selon le nouveau rapport de freinage"}
    cites: [cff-9.11:4.8]
    to: others-lost
  others-lost:
    warn: "Hors service aussi : fermeture des portes, indicateur rouge/vert du frein d’immobilisation, demande et pontage du frein d’urgence."
    opens: ch-door-fault
    optional_because: It applies only if a door stays open or the red door lamp lights.
    cites: [cff-9.11:4.8]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: wheel-slide
  wheel-slide:
    ask: La voiture a-t-elle un anti-enrayeur électronique ?
    cites: [cff-9.11:4.8]
    answers:
      - {label: Anti-enrayeur électronique, to: gentle}
      - {label: Pas d’anti-enrayeur électronique, to: route}
  gentle:
    warn: Par mauvaise adhérence, éviter autant que possible de freiner fort.
    restriction: {condition: "Anti-enrayeur hors service : éviter les forts freinages", where: par mauvaise adhérence, local: true}
    cites: [cff-9.11:4.9]
    to: selector
  selector:
    ask: Le commutateur de régime de frein du véhicule a-t-il une position RIC / V ?
    cites: [cff-9.11:4.9]
    answers:
      - {label: Position RIC / V présente, to: switch}
      - {label: Pas de position RIC / V, to: tell-signaller}
  switch:
    do: À la prochaine gare d’arrêt, mettre ce commutateur sur RIC / V.
    due: à la prochaine gare d’arrêt
    cites: [cff-9.11:4.9]
    to: brake-sheet
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: isolate
  isolate:
    do: À la prochaine gare d’arrêt, paralyser le frein du véhicule.
    opens: ch-brake-isolated
    required: true
    enter_at: which
    due: à la prochaine gare d’arrêt
    cites: [cff-9.11:4.9]
    to: route
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    due: à la prochaine gare d’arrêt
    cites: [cff-5.3:6.2.2.1]
    to: route
  route:
    ask: Le parcours emprunte-t-il un tronçon où le NBA ou le NBÜ est prescrit (NBS, LBT, GBT, CBT, Genève / Châtelaine – Annemasse) ?
    cites: [cff-9.11:11.2, cff-5.1:5.1]
    answers:
      - {label: Tronçon NBA / NBÜ sur le parcours, to: no-passengers}
      - {label: Aucun tronçon de ce genre, to: go-on}
  no-passengers:
    outcome: N’admettre aucun voyageur dans les voitures à batterie trop faible pour franchir ce tronçon.
    restriction: {condition: Pas de voyageurs dans les voitures à batterie trop faible, where: sur les tronçons où le NBA ou le NBÜ est prescrit, local: true}
    cites: [cff-9.11:11.2]
  go-on:
    outcome: Poursuivre en tenant compte des équipements hors service.
    cites: [cff-9.11:4.8]
