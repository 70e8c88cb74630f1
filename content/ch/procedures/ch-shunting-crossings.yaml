id: ch-shunting-crossings
title: "Passages à niveau en manœuvre : pleine voie, voie interdite"
applies: Une manœuvre en pleine voie, gares intermédiaires comprises, ou sur voie interdite va croiser une route.
roles: [driver]
topic: shunting
keywords: [PN déclenché, barrières, feux routiers, Bahnübergang ausgeschaltet, passaggio a livello non inserito]
steps:
  switch-on:
    do: Tenir passages à niveau et régulations du trafic pour déclenchés. Si possible, les enclencher sur place ou par le chef-circulation.
    cites: [pct-4:4.6.3, pct-4:5.5.4]
    to: guaranteed
  guaranteed:
    ask: Reste-t-il une installation dont l’enclenchement n’est pas garanti ?
    details:
      - Le gestionnaire de l’infrastructure fixe les conditions de cette garantie.
    cites: [pct-4:4.6.3, pct-4:5.5.4]
    answers:
      - {label: "Aucune, ou pas d’installation sur le parcours", to: free}
      - {label: Un passage à niveau, to: crossing}
      - {label: Une installation de régulation du trafic, to: lights}
      - {label: Des installations des deux sortes, to: both}
  free:
    outcome: Une installation dont l’enclenchement est garanti se franchit sans restriction.
    cites: [pct-4:4.6.3, pct-4:5.5.4]
  crossing:
    outcome: Franchir le passage à niveau comme s’il était en dérangement.
    opens: ch-crossing-pass
    required: true
    enter_at: guarded
    cites: [pct-4:4.6.3, pct-4:5.5.4]
  both:
    do: Franchir le passage à niveau comme s’il était en dérangement.
    opens: ch-crossing-pass
    required: true
    enter_at: guarded
    cites: [pct-4:4.6.3, pct-4:5.5.4]
    to: lights
  lights:
    outcome: Franchir l’installation de régulation du trafic comme si elle était en dérangement.
    opens: ch-road-traffic-signal-fault
    required: true
    enter_at: interlocked
    cites: [pct-4:4.6.3, pct-4:5.5.4]
