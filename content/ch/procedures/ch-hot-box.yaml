id: ch-hot-box
title: Boîte d’essieu chaude
applies: Une boîte d’essieu chaude ou très chaude est constatée sur un véhicule moteur ou remorqué.
roles: [driver]
topic: vehicle
keywords: [boîte chaude, boîte très chaude, roulement, essieu qui chauffe, palier, fumée au bogie, ICT, Heissläufer, odeur de graisse brûlée, roue qui fume, graisse qui coule de l’essieu, boîte d’essieu rouge, étincelles au bogie]
steps:
  vehicle:
    ask: Où et comment la boîte chaude a-t-elle été constatée ?
    cites: [cff-9.11:3.1, cff-9.11:4.5, cff-9.11:4]
    answers:
      - {label: "Sur un véhicule moteur, sans ICT", to: traction-30}
      - {label: "Sur un véhicule remorqué ou une voiture de rame automotrice, sans ICT", to: hauled-30}
      - {label: "Par une installation de contrôle des trains (ICT), quel que soit le véhicule", to: detector}
  traction-30:
    do: Limiter la vitesse à 30 km/h.
    restriction: {vmax_kmh: 30}
    cites: [cff-9.11:3.1]
    to: tell-signaller-traction
  tell-signaller-traction:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-traction
  report-traction:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label-traction
  label-traction:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: go-on
  go-on:
    outcome: Poursuivre sans dépasser la vitesse fixée. Observer aussi les restrictions du livret de matériel roulant ou du manuel.
    cites: [cff-9.11:3.1]
  hauled-30:
    do: Rouler à 30 km/h au plus, et seulement jusqu’à la prochaine gare appropriée.
    doubt: Pour le matériel remorqué, [9.11] ne parle que de boîte « très chaude », sans seuil. La règle est appliquée ici à toute boîte chaude.
    restriction: {vmax_kmh: 30, stop: true, stop_at: la prochaine gare appropriée, where: avec le véhicule avarié, local: false}
    cites: [cff-9.11:4.5]
    to: unit-booklet
  unit-booklet:
    warn: Si le livret de matériel roulant de la rame prévoit une autre règle, c’est elle qui s’applique.
    cites: [cff-9.11:4]
    to: tell-signaller-hauled
  tell-signaller-hauled:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-hauled
  report-hauled:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label-hauled
  label-hauled:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: set-aside
  set-aside:
    outcome: Différer le véhicule dans cette gare. Une fois réparé provisoirement, il gagne l’atelier le plus proche en queue de train.
    cites: [cff-9.11:4.5]
  detector:
    refer: Suivre les dispositions du gestionnaire de l’infrastructure sur les ICT. Si elles permettent de rouler, ne pas dépasser 30 km/h.
    doubt: "Pour le matériel remorqué, [9.11] exclut les constats d’une ICT ; pour un véhicule moteur, il fixe 30 km/h sans distinguer. Ce plafond est gardé par prudence : il n’autorise pas à repartir."
    restriction: {vmax_kmh: 30, condition: Poursuite seulement si les dispositions sur les ICT la permettent}
    cites: [pct-9:11.1, cff-9.11:4.5, cff-9.11:3.1]
