id: ch-nba-test
title: Contrôle du NBA/NBÜ
applies: Il faut vérifier la continuité de la boucle de freinage d’urgence et qu’aucun frein d’alarme n’est tiré.
roles: [driver]
topic: inspection
keywords: [test NBA, NBA-Test, NBA ep, NBA Regio, NBÜ, demande de freinage d’urgence, pontage du frein d’urgence, touche NBA allumée, armoire S1]
steps:
  automatic:
    ask: Que donne le contrôle automatique ?
    details:
      - Il existe en général sur les rames automotrices et les trains-navettes.
      - Le NBÜ des trains-navettes et des véhicules isolés est contrôlé à la maintenance.
    cites: [cff-5.4:4.5.1, cff-5.4:4.5.2]
    answers:
      - {label: Contrôle automatique réussi, to: working}
      - {label: "Irrégularité, ou train sans contrôle automatique", to: system}
  system:
    ask: Un contrôle manuel s’impose. Quel système équipe le train ?
    cites: [cff-5.4:4.5.2]
    answers:
      - {label: NBA ep, to: ep-press}
      - {label: NBA Regio, to: regio-press}
  ep-press:
    do: Freins desserrés, aller au dernier véhicule raccordé à la conduite EP et appuyer sur sa touche de contrôle, en le disant au mécanicien.
    who: Préparateur de train
    cites: [cff-5.4:4.5.2.1]
    to: ep-watch
  ep-watch:
    do: Suivre le test à l’écran et donner le résultat au préparateur de train.
    who: Mécanicien
    cites: [cff-5.4:4.5.2.1]
    to: ep-result
  ep-result:
    ask: Qu’indique l’écran ?
    cites: [cff-5.4:4.5.2.1, cff-5.4:4.5.3]
    answers:
      - {label: Test réussi, to: working}
      - {label: Test non réussi, to: isolate}
  regio-press:
    do: La touche « NBA » étant allumée en cabine, presser 5 secondes « NBA-Test » sur la carte NBA du dernier véhicule (armoire S1).
    cites: [cff-5.4:4.5.2.2]
    to: regio-flash
  regio-flash:
    observe: Dès l’appui, la touche rouge « NBA » clignote dans la cabine occupée.
    cites: [cff-5.4:4.5.2.2]
    to: regio-result
  regio-result:
    ask: Que fait la touche « NBA » en cabine, une fois « NBA-Test » ou « ep » relâchée ?
    cites: [cff-5.4:4.5.2.2]
    answers:
      - {label: Elle s’éteint, to: working}
      - {label: Elle reste allumée, to: isolate}
  working:
    outcome: Le contrôle est réussi. Circuler avec le système enclenché.
    cites: [cff-5.4:4.5.1, cff-5.1:5]
  isolate:
    do: Isoler le NBA, si le véhicule a un interrupteur d’isolement.
    states: [ch-nba-failed]
    cites: [cff-5.4:4.5.3, cff-5.1:5]
    to: use-nbu
  use-nbu:
    do: Circuler autant que possible avec le NBÜ.
    cites: [cff-5.4:4.5.3]
    to: report
  report:
    do: Informer le Helpdesk Matériel roulant et la régulation des locomotives.
    inform: [Helpdesk Matériel roulant, Régulation des locomotives]
    cites: [cff-5.4:4.5.3]
    to: maintenance
  maintenance:
    warn: Le véhicule ne peut circuler que jusqu’à sa prochaine échéance d’entretien.
    restriction: {condition: Véhicule au NBA ou NBÜ en dérangement encore admis, until: jusqu’à la prochaine échéance d’entretien}
    cites: [cff-9.11:11.1]
    to: route
  route:
    ask: Le train doit-il passer avec des voyageurs par la NBS, le LBT, le GBT, le CBT ou Genève / Châtelaine – Annemasse ?
    cites: [cff-5.4:4.5.3, cff-5.1:5.1]
    answers:
      - {label: "Aucun de ces tronçons, ou pas de voyageurs", to: go-on}
      - {label: "Un de ces tronçons, NBÜ en état de marche", to: clarify-one-device}
      - {label: "Un de ces tronçons, sans NBÜ en état de marche", to: clarify}
  go-on:
    outcome: Poursuivre sans le NBA.
    cites: [cff-5.4:4.5.3, cff-5.1:5.1]
  clarify-one-device:
    do: Régler la suite avec le chef-circulation, au plus tard au dernier arrêt avant le tronçon.
    inform: [Chef-circulation]
    cites: [cff-9.11:11.1.1]
    to: one-device
  one-device:
    outcome: Emprunter le tronçon avec le NBÜ, selon ce qui est convenu avec le chef-circulation.
    cites: [cff-5.4:4.5.3, cff-5.1:5.1, cff-9.11:11.1.1]
  clarify:
    do: Régler la suite avec le chef-circulation, au plus tard au dernier arrêt avant le tronçon.
    inform: [Chef-circulation]
    cites: [cff-9.11:11.1.1]
    to: line-limits
  line-limits:
    outcome: Ne pas s’y engager avec des voyageurs sans NBA ni NBÜ en état de marche.
    restriction: {stop: true, stop_at: l’entrée d’un tronçon où NBA ou NBÜ est prescrit, where: "avec des voyageurs, sans NBA ni NBÜ en état de marche", local: false}
    doubt: "[9.11] renvoie la suite au chef-circulation, sans dire ce qu’il peut permettre. Les PCT n’admettent sur ces tronçons qu’un dispositif en état de marche : elles sont suivies ici."
    cites: [pct-9:11.3.8, cff-5.4:4.5.3, cff-5.1:5.1, cff-9.11:11.1.1]
