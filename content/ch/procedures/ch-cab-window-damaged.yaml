id: ch-cab-window-damaged
title: Vitre de cabine endommagée
applies: La vitre frontale ou une vitre latérale de la cabine de tête est abîmée ou manque.
roles: [driver]
topic: vehicle
keywords: [pare-brise fissuré, pare-brise cassé, vitre frontale, impact, trou, caillou, vitre latérale manquante, pare-brise étoilé, oiseau dans le pare-brise, caillou dans le pare-brise, fissure devant le mécanicien, impact en étoile, vitre latérale de cabine manquante]
steps:
  damage:
    ask: Quel est le dommage ?
    cites: [cff-9.11:3.2.2]
    answers:
      - {label: "Vitre frontale : fissure, trou ou impact de plus de 5 cm de diamètre", to: limit}
      - {label: Vitre latérale manquante, to: limit}
      - {label: "Dommage moindre : 5 cm au plus en frontal, vitres latérales en place", to: report-minor}
  limit:
    do: Limiter la vitesse à 80 km/h.
    restriction: {vmax_kmh: 80, where: avec la cabine endommagée en tête, local: false}
    cites: [cff-9.11:3.2.2]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label
  label:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: go-on
  go-on:
    outcome: Poursuivre à 80 km/h au plus.
    cites: [cff-9.11:3.2.2]
  report-minor:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: no-limit
  no-limit:
    outcome: "[9.11] ne fixe pas de limite de vitesse pour ce dommage."
    cites: [cff-9.11:3.2.2]
