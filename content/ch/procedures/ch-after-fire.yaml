id: ch-after-fire
title: Repartir après un incendie ou une alarme
applies: "Le feu ou l’alarme incendie a été contrôlé sur place : il faut décider si le train peut continuer."
roles: [driver]
topic: danger
keywords: [poursuite de la marche, feu éteint, fausse alarme, cigarette, vapoteuse, feu de poubelle, garnitures de frein brûlées, sièges brûlés, banquettes, haute tension, CFF Intervention, fausse alarme incendie, cigarette aux toilettes, après un incendie]
steps:
  helpdesk:
    do: Annoncer au Helpdesk Matériel roulant tout déclenchement d’un détecteur d’incendie.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.13:5.6]
    to: event-memory
  event-memory:
    do: "Véhicules avec détection d’incendie : garantir la lecture de la mémoire des événements de chacun de ceux où elle a réagi."
    cites: [cff-9.13:5.6]
    to: finding
  finding:
    ask: Qu’a montré le contrôle ?
    cites: [cff-9.13:5.6]
    answers:
      - {label: "Incendie important, ou équipement à haute tension touché", to: forbidden}
      - {label: "Autre feu, pas totalement maîtrisé", to: not-under-control}
      - {label: "Autre feu, totalement maîtrisé", to: damage}
      - {label: "Alarme intempestive : cigarette, vapoteuse, laque, etc.", to: agree}
      - {label: Fausse alarme, to: false-alarm}
  forbidden:
    warn: Il est interdit de poursuivre la marche.
    restriction:
      stop: true
    states: [ch-had-fire]
    cites: [cff-9.13:5.6]
    to: forbidden-signaller
  forbidden-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: intervention
  intervention:
    do: Faire appel à CFF Intervention.
    inform: [CFF Intervention]
    cites: [cff-9.13:5.6]
    to: watch-vehicle
  watch-vehicle:
    outcome: Une fois évacué par le TES, le véhicule reste immobilisé 24 heures au moins, surveillé par les pompiers ou par Intervention.
    details:
      - "TES : train d’extinction et de sauvetage. La surveillance prévient une reprise du feu."
    restriction:
      condition: Véhicule immobilisé 24 heures au moins, surveillé par les pompiers ou par Intervention
      where: après son évacuation par le TES
      local: true
    cites: [cff-9.13:5.6]
  not-under-control:
    outcome: Ne pas repartir tant que le feu n’est pas totalement maîtrisé.
    restriction:
      stop: true
      until: jusqu’à la maîtrise totale du feu
      name: ch-fire-not-out
    cites: [cff-9.13:5.6]
  damage:
    ask: Qu’est-ce qui a brûlé ?
    cites: [cff-9.13:5.6]
    answers:
      - {label: "Des éléments du véhicule : coffrages, banquettes, etc.", to: damaged-speed}
      - {label: Des garnitures de frein, to: brake-pads}
      - {label: "Petit feu sans dégât au véhicule : poubelle, vandalisme, etc.", to: agree}
      - {label: "Autre chose, ou constat incertain", to: not-covered}
  damaged-speed:
    do: Acheminer le train à 80 km/h au plus.
    restriction:
      vmax_kmh: 80
      where: avec le véhicule endommagé par le feu
      local: false
    lifts: [ch-fire-speed, ch-fire-tunnels, ch-fire-not-out]
    states: [ch-had-fire]
    cites: [cff-9.13:5.6]
    to: no-passengers
  no-passengers:
    do: Ne laisser aucun voyageur dans le véhicule touché.
    restriction:
      condition: Aucun voyageur dans le véhicule endommagé par le feu
    cites: [cff-9.13:5.6]
    to: cut-power
  cut-power:
    do: Couper son alimentation en énergie ou sa ventilation.
    restriction:
      condition: Alimentation en énergie ou ventilation coupée dans le véhicule endommagé par le feu
    cites: [cff-9.13:5.6]
    to: damaged-signaller
  damaged-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: watch-in-tunnels
  watch-in-tunnels:
    outcome: Dans les tunnels, faire surveiller ce véhicule sur place par un collaborateur.
    restriction:
      condition: Un collaborateur surveille sur place le véhicule endommagé par le feu
      where: dans les tunnels
      local: true
    cites: [cff-9.13:5.6]
  brake-pads:
    ask: Est-il certain que ce sont des freins à disques, que seules les garnitures ont brûlé et que la chaleur ne peut rien enflammer autour (plancher) ?
    cites: [cff-9.13:5.6]
    answers:
      - {label: Les trois points sont certains, to: pads-agree}
      - {label: Un point manque ou reste douteux, to: not-covered}
  pads-agree:
    do: S’entendre avec le Helpdesk Matériel roulant avant de repartir.
    inform: [Helpdesk Matériel roulant]
    lifts: [ch-fire-speed, ch-fire-tunnels, ch-fire-not-out]
    cites: [cff-9.13:5.6]
    to: pads-signaller
  pads-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: pads-recheck
  pads-recheck:
    do: À la fin du parcours du train, contrôler de nouveau l’endroit en cause.
    due: à la fin du parcours du train
    cites: [cff-9.13:5.6]
    to: pads-inspection
  pads-inspection:
    do: Faire examiner les véhicules par un diagnosticien ou l’entretien d’ici la « fin de la prestation journalière », soit dans les 24 heures.
    restriction:
      condition: Faire examiner les véhicules touchés par un diagnosticien ou le personnel d’entretien
      within_hours: 24
    cites: [cff-9.13:5.6, cff-9.11:1.1]
    to: isolate-brake
  isolate-brake:
    do: Isoler ce frein sur le véhicule touché.
    opens: ch-brake-isolated
    required: true
    enter_at: which
    restriction:
      condition: Le frein dont les garnitures ont brûlé reste isolé
    cites: [cff-9.13:5.6, cff-9.12:1.1.2]
    to: go-on-brake-isolated
  go-on-brake-isolated:
    outcome: La marche peut reprendre avec ce frein isolé, dans les limites qui en découlent.
    cites: [cff-9.13:5.6]
  not-covered:
    outcome: "Ne pas repartir de son propre chef : demander la marche à suivre au Helpdesk Matériel roulant."
    inform: [Helpdesk Matériel roulant]
    restriction:
      stop: true
      until: jusqu’à la décision du service technique
    doubt: Le texte ne prévoit pas ce cas parmi ceux qui permettent de repartir. La lecture la plus prudente est retenue.
    cites: [cff-9.13:5.6, pct-9:11.1, pct-9:11.2]
  false-alarm:
    ask: D’où vient la fausse alarme ?
    cites: [cff-9.13:5.6]
    answers:
      - {label: "D’une locomotive, occupée ou télécommandée", to: reset}
      - {label: D’un autre véhicule, to: agree}
  reset:
    do: Réinitialiser le système de détection d’incendie.
    who: Mécanicien
    cites: [cff-9.13:5.6]
    to: agree
  agree:
    do: S’entendre avec le Helpdesk Matériel roulant avant de repartir.
    inform: [Helpdesk Matériel roulant]
    lifts: [ch-fire-speed, ch-fire-tunnels, ch-fire-not-out]
    cites: [cff-9.13:5.6]
    to: recheck
  recheck:
    do: À la fin du parcours du train, contrôler de nouveau l’endroit en cause.
    due: à la fin du parcours du train
    cites: [cff-9.13:5.6]
    to: inspection
  inspection:
    do: Faire examiner les véhicules par un diagnosticien ou l’entretien d’ici la « fin de la prestation journalière », soit dans les 24 heures.
    restriction:
      condition: Faire examiner les véhicules touchés par un diagnosticien ou le personnel d’entretien
      within_hours: 24
    cites: [cff-9.13:5.6, cff-9.11:1.1]
    to: go-on
  go-on:
    outcome: L’alarme ou le feu n’impose plus de limite ; la marche peut reprendre sans restriction de ce fait.
    cites: [cff-9.13:5.6]
