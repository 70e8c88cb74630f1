id: ch-rods-removed
title: Bielles démontées
applies: Des bielles motrices ou d’accouplement d’un véhicule moteur sont démontées.
roles: [driver]
topic: vehicle
keywords: [bielle motrice, bielle d’accouplement, embiellage, bielle cassée, essieu moteur]
steps:
  limit:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:3.1]
    to: isolate
  isolate:
    do: Paralyser le frein de l’essieu moteur concerné.
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1]
    to: towed
  towed:
    warn: "Véhicule remorqué, bielles motrices démontées : paralyser tout son frein à air, sauf commande individuelle des essieux."
    cites: [cff-5.1:2.1.2]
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
    to: braking
  braking:
    do: Contrôler le freinage qui reste au train.
    opens: ch-brake-isolated
    required: true
    enter_at: which
    cites: [pct-9:12.3.3]
    to: go-on
  go-on:
    outcome: Poursuivre sans dépasser la vitesse fixée. Observer aussi les restrictions du livret de matériel roulant ou du manuel.
    cites: [cff-9.11:3.1]
