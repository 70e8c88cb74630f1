id: ch-pantograph-secured-down
title: Pantographe endommagé, fixé en bas
applies: Un véhicule moteur doit rouler avec un pantographe endommagé maintenu en position basse.
roles: [driver]
topic: vehicle
keywords: [panto cassé, pantographe attaché, ligaturé, position basse, archet, avis au personnel des locomotives]
steps:
  fixing:
    ask: Comment le pantographe est-il maintenu en bas ?
    cites: [cff-9.11:3.1]
    answers:
      - {label: "Seulement attaché, à titre provisoire", to: tied}
      - {label: Assuré par un centre d’entretien, to: notice}
  tied:
    do: Limiter la vitesse à 80 km/h.
    restriction: {vmax_kmh: 80}
    cites: [cff-9.11:3.1]
    to: tell-signaller
  notice:
    do: Respecter la vitesse maximale inscrite sur l’« Avis au personnel des locomotives ».
    restriction: {condition: Vitesse maximale selon l’« Avis au personnel des locomotives » (pantographe assuré)}
    opens: ch-loco-notice
    cites: [cff-9.11:3.1]
    to: tell-if-slower
  tell-if-slower:
    do: Si le train doit pour cela rouler moins vite qu’en temps normal, en informer le chef-circulation.
    may_inform: [Chef-circulation]
    cites: [cff-5.1:1.3.3]
    to: label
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
    outcome: Poursuivre sans dépasser la vitesse fixée. Observer aussi les restrictions du livret de matériel roulant ou du manuel.
    cites: [cff-9.11:3.1]
