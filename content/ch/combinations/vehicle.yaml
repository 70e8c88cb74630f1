- id: ch-rear-cab-without-whistle
  when: [ch-rear-cab, ch-whistle-failed]
  text: Sans sifflet en tête, le train ne peut pas être conduit depuis une autre cabine.
  restriction: {stop: true}
  cites: [cff-9.11:3.2.1]
- id: ch-no-lights-no-whistle
  when: [ch-front-lights-failed, ch-whistle-failed]
  text: Sans feux avant, le train doit pouvoir siffler au besoin. Sans sifflet non plus, faire fixer la suite par le service technique.
  restriction: {condition: "Ni feux avant ni sifflet : faire fixer la suite par le service technique"}
  doubt: Les PCT traitent chaque panne à part, sans dire si le train peut rouler avec les deux.
  cites: [pct-9:11.3.4, pct-9:11.3.5, pct-9:11.2]
- id: ch-rerailed-with-broken-suspension
  when: [ch-rerailed, ch-suspension-broken]
  text: Un véhicule ayant déraillé roule à 30 km/h au plus si un élément de sa suspension est cassé.
  restriction: {vmax_kmh: 30, where: avec le véhicule ayant déraillé, local: false}
  doubt: La limite est appliquée même si les deux avaries touchent des véhicules différents, ce que l’application ignore.
  cites: [cff-9.11:7]
- id: ch-unaccompanied-without-fire-detection
  when: [ch-guard-in-cab, ch-fire-detection-failed]
  text: Son seul accompagnateur étant en cabine, le train est non accompagné. Avec la détection d’incendie en dérangement, le CBT lui est interdit.
  restriction: {stop: true, stop_at: l’entrée du CBT}
  cites: [cff-5.1:7.3.2, cff-9.10:2.2, cff-9.11:4.10]
- id: ch-rear-cab-without-leading-brake
  when: [ch-rear-cab, ch-brake-isolated-leading]
  text: Sans frein à air en tête, le train ne peut pas être conduit depuis une autre cabine.
  restriction: {stop: true}
  cites: [cff-9.11:3.2.1, cff-9.12:1.1.2]
- id: ch-guard-in-cab-with-unbraked-tail
  when: [ch-guard-in-cab, ch-brake-isolated-rear]
  text: Le seul accompagnateur est en cabine. Il ne peut pas occuper aussi le frein d’immobilisation de la voiture de queue.
  restriction: {condition: "Voyageurs dans la voiture non freinée : une autre personne doit occuper son frein d’immobilisation"}
  cites: [pct-9:12.3.4, cff-9.10:2.2]
- id: ch-guard-in-cab-after-fire
  when: [ch-guard-in-cab, ch-had-fire]
  text: Le seul accompagnateur est en cabine. Il ne peut pas surveiller aussi le véhicule endommagé par le feu.
  restriction: {condition: Une autre personne doit surveiller sur place le véhicule endommagé par le feu, where: dans les tunnels, local: true}
  cites: [cff-9.13:5.6, cff-9.10:2.2]
