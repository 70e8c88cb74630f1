id: ch-vigilance-failure
title: Dispositif de sécurité en panne
applies: Le dispositif de sécurité (homme mort) du véhicule de tête ne fonctionne plus.
roles: [driver]
topic: safety-equipment
keywords: [homme mort, veille automatique, Sifa, pédale de sécurité, dispositif de vigilance, dispositif de sécurité isolé, ETCS BL3, accompagnement en cabine, pédale sans effet, pas de freinage en lâchant la pédale]
steps:
  baseline:
    ask: Le véhicule de tête a-t-il l’ETCS BL3 ?
    states: [ch-vigilance-failed]
    cites: [cff-9.10:2.1, cff-9.10:2]
    answers:
      - {label: Véhicule avec ETCS BL3, to: bl3-cab}
      - {label: Tout autre véhicule, to: as-train-protection}
  as-train-protection:
    warn: Sur ce véhicule, la panne se traite comme une panne du contrôle de la marche des trains.
    cites: [cff-9.10:2.1, cff-9.10:1.1.1]
    to: two
  two:
    do: Ne pas dépasser 80 km/h. Sans second agent qualifié en cabine, la limite est de 40 km/h.
    restriction:
      vmax_kmh: 80
      where: pendant la panne, avec un second mécanicien ou un agent examiné en cabine
      local: false
    cites: [pct-9:10.3]
    to: cab
  cab:
    ask: Qui est en cabine avec vous ?
    cites: [pct-9:10.3, cff-9.10:1]
    answers:
      - {label: "Personne, ou une personne non examinée pour cela", to: alone, states: [ch-no-second-person]}
      - {label: "Un second mécanicien, ou un agent examiné pour cela", to: second-present, states: [ch-second-person]}
  alone:
    do: Ne pas dépasser 40 km/h tant qu’aucun second agent qualifié n’est en cabine.
    restriction:
      vmax_kmh: 40
      where: avec cet équipement de sécurité en panne sur le véhicule de tête
      until: jusqu’à la présence en cabine d’un second mécanicien ou d’un agent examiné
      local: false
      name: alone-without-train-protection
    cites: [pct-9:10.3]
    to: request-second
  request-second:
    do: Exiger à la première occasion un second mécanicien ou un agent examiné pour cela.
    due: à la première occasion
    due_while: alone-without-train-protection
    cites: [pct-9:10.3]
    to: departures
  second-present:
    do: Garder ce second agent en cabine.
    lifts: [alone-without-train-protection]
    cites: [pct-9:10.3]
    to: departures
  departures:
    warn: "À chaque départ, 40 km/h au plus jusqu’à ce que la tête atteigne le prochain signal pour les trains. Exception : halte suivie d’un signal avancé."
    restriction:
      vmax_kmh: 40
      where: à chaque départ, sauf d’une halte dont le prochain signal pour les trains est un signal avancé
      until: jusqu’au prochain signal pour les trains
      local: true
    cites: [cff-9.10:1.1.5]
    to: crossings
  crossings:
    warn: "Tenir pour dérangé tout PN que seul le contrôle de la marche des trains surveille : sans surveillance sur place, au pas et en sifflant."
    restriction:
      condition: "PN réputé en dérangement : sans surveillance sur place, au pas d’homme et avec signaux d’avertissement"
      where: aux passages à niveau surveillés par le seul contrôle de la marche des trains
      local: true
    cites: [pct-9:10.3, pct-9:7.1.3]
    to: tell-signaller-fault
  tell-signaller-fault:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: i-30111
  i-30111:
    warn: "I-30111 [9.10] fait foi : il remplace le chiffre 10.3 des PCT, d’où viennent ces limites. Le consulter."
    doubt: I-30111 n’est pas disponible ici et peut fixer d’autres valeurs.
    cites: [cff-9.10:1, pct-9:10.3]
    to: level-2
  level-2:
    warn: En signalisation en cabine, garder ces limites et consulter aussi l’aide-mémoire ETCS L2.
    doubt: Le livret ne décrit cette panne qu’en signalisation extérieure.
    cites: [cff-9.10:1.1.1, cff-9.10:2.1]
    to: since
  since:
    ask: Où en est le véhicule ?
    cites: [pct-9:10.3]
    answers:
      - {label: "En service, en panne depuis 6 heures au plus", to: six-hours}
      - {label: "Plus de 6 heures : course directe vers la maintenance, avec second agent", to: to-workshop}
      - {label: "Plus de 6 heures : tout autre cas", to: no-lead}
      - {label: Il sort de l’installation de maintenance, to: no-service}
  six-hours:
    outcome: Ne garder ce véhicule en tête que si c’est nécessaire, et 6 heures au plus depuis la panne. Déduire le temps déjà écoulé.
    restriction:
      condition: Retirer le véhicule de la tête du train au plus tard 6 heures après le début de la panne
      within_hours: 6
    cites: [pct-9:10.3]
  to-workshop:
    outcome: Gagner directement l’installation de maintenance, à 80 km/h au plus, le second agent qualifié restant en cabine.
    restriction:
      condition: Seulement une course directe vers la maintenance, avec un second mécanicien ou un agent examiné en cabine
    cites: [pct-9:10.3]
  no-lead:
    outcome: Ce véhicule ne peut plus circuler en tête.
    restriction:
      stop: true
      where: avec ce véhicule en tête
      local: false
    cites: [pct-9:10.3]
  no-service:
    outcome: Il est interdit de faire circuler ce véhicule avec ce dérangement.
    restriction:
      stop: true
      where: avec ce véhicule
      local: false
    cites: [pct-9:10.3]
  bl3-cab:
    ask: Qui est en cabine avec vous ?
    cites: [pct-9:10.4, cff-9.10:2.2]
    answers:
      - {label: Personne pour l’instant, to: bl3-alone}
      - {label: L’accompagnateur de train, to: guard-present}
      - {label: Une autre personne d’une entreprise ferroviaire, to: other-present, matches: [ch-second-person]}
  bl3-alone:
    do: Ne pas dépasser 60 km/h tant qu’aucune personne instruite n’est en cabine.
    restriction:
      vmax_kmh: 60
      where: avec le dispositif de sécurité en panne
      until: jusqu’à la présence en cabine d’une personne instruite d’une entreprise ferroviaire
      local: false
      name: alone-without-vigilance
    cites: [pct-9:10.4]
    to: bl3-request
  bl3-request:
    do: Exiger à la première occasion une personne d’une entreprise ferroviaire en cabine. L’accompagnateur de train peut tenir ce rôle.
    due: à la première occasion
    due_while: alone-without-vigilance
    cites: [pct-9:10.4, cff-9.10:2.2]
    to: bl3-who-comes
  bl3-who-comes:
    ask: Qui viendra en cabine ?
    cites: [cff-9.10:2.2]
    answers:
      - {label: L’accompagnateur de train, to: guard-alone}
      - {label: "Une autre personne, ou on ne sait pas encore", to: instruct}
  guard-present:
    do: Montrer à cette personne comment arrêter le train en urgence.
    lifts: [alone-without-vigilance]
    cites: [pct-9:10.4]
    to: guard-alone
  other-present:
    do: Montrer à cette personne comment arrêter le train en urgence.
    lifts: [alone-without-vigilance]
    cites: [pct-9:10.4]
    to: instruct
  guard-alone:
    ask: L’accompagnateur est-il le seul à bord ?
    cites: [cff-9.10:2.2]
    answers:
      - {label: Il y a d’autres accompagnateurs, to: instruct}
      - {label: "Seul, matériel apte aux trains de voyageurs non accompagnés", to: guard-stays}
      - {label: "Seul, matériel non apte", to: guard-departs}
  guard-stays:
    do: Garder l’accompagnateur en cabine et circuler en train non accompagné.
    states: [ch-guard-in-cab]
    cites: [cff-9.10:2.2]
    to: base-tunnels
  base-tunnels:
    warn: Un train de voyageurs non accompagné n’entre ni dans le LBT ni dans le GBT. Pour le CBT, voir le livret de matériel roulant.
    restriction: {condition: Interdit aux trains de voyageurs non accompagnés, where: dans le LBT et le GBT, local: true}
    cites: [cff-1.0:4.1.1, cff-1.0:4.1.2, cff-9.10:2.2]
    to: instruct
  guard-departs:
    do: Suivre le processus de départ des trains accompagnés, puis faire venir l’accompagnateur en cabine.
    cites: [cff-9.10:2.2]
    to: instruct
  instruct:
    warn: "Chaque personne qui vient en cabine doit apprendre à arrêter le train en urgence. Sans personne instruite : 60 km/h au plus."
    restriction:
      condition: 60 km/h au plus chaque fois qu’aucune personne instruite n’est en cabine
      where: avec le dispositif de sécurité en panne
      local: false
    cites: [pct-9:10.4]
    to: tell-signaller-bl3
  tell-signaller-bl3:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: bl3-report
  bl3-report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: bl3-i-30111
  bl3-i-30111:
    warn: Ces règles viennent du chiffre 10.4 des PCT. Si I-30111 en dispose autrement, I-30111 fait foi.
    cites: [cff-9.10:2, pct-9:10.4]
    to: bl3-since
  bl3-since:
    ask: Où en est le véhicule ?
    cites: [pct-9:10.4]
    answers:
      - {label: "En service, en panne depuis 6 heures au plus", to: bl3-six-hours}
      - {label: "Plus de 6 heures : course directe vers la maintenance, avec personne instruite", to: bl3-to-workshop}
      - {label: "Plus de 6 heures : tout autre cas", to: bl3-no-lead}
      - {label: Il sort de l’installation de maintenance, to: bl3-no-service}
  bl3-six-hours:
    outcome: Ne garder ce véhicule en tête que si c’est nécessaire, et 6 heures au plus depuis la panne. Déduire le temps déjà écoulé.
    restriction:
      condition: Retirer le véhicule de la tête du train au plus tard 6 heures après le début de la panne
      within_hours: 6
    cites: [pct-9:10.4]
  bl3-to-workshop:
    outcome: Gagner directement l’installation de maintenance, la personne instruite restant en cabine.
    restriction:
      condition: Seulement une course directe vers la maintenance, avec une personne instruite en cabine
    cites: [pct-9:10.4]
  bl3-no-lead:
    outcome: Ce véhicule ne peut plus circuler en tête.
    restriction:
      stop: true
      where: avec ce véhicule en tête
      local: false
    cites: [pct-9:10.4]
  bl3-no-service:
    outcome: Il est interdit de faire circuler ce véhicule avec ce dérangement.
    restriction:
      stop: true
      where: avec ce véhicule
      local: false
    cites: [pct-9:10.4]
