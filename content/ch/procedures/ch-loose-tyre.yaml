id: ch-loose-tyre
title: Bandage disloqué ou déplacé
applies: Le bandage d’une roue de véhicule moteur a tourné, s’est déplacé ou ne tient plus.
roles: [driver]
topic: vehicle
keywords: [bandage lâche, bandage tourné, roue, corps de roue, déplacement latéral, essieu, repère de peinture décalé sur la roue, bandage qui a tourné]
steps:
  risk:
    ask: Le bandage risque-t-il de glisser de côté ou de quitter le corps de roue ?
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    answers:
      - {label: "Risque à craindre, ou impossible à exclure", to: forbidden}
      - {label: Aucun risque de ce genre, to: checked}
  forbidden:
    do: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: tell-signaller-stopped
  tell-signaller-stopped:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-stopped
  report-stopped:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: inspection
  inspection:
    refer: "Faire inspecter le véhicule par du personnel qualifié. La poursuite ou l’acheminement est alors réévalué (CFF PV : EAA 20098525)."
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
  checked:
    ask: Le véhicule a-t-il été contrôlé dans une installation d’entretien ?
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    answers:
      - {label: "Pas encore contrôlé, ou il roule par ses propres moyens", to: limit-30}
      - {label: "Contrôlé, et il sera remorqué", to: limit-60}
  limit-30:
    do: Limiter la vitesse à 30 km/h.
    restriction: {vmax_kmh: 30}
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: isolate
  isolate:
    do: Isoler, sur l’essieu touché, le moteur de traction et le frein.
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: tell-signaller-fault
  limit-60:
    do: Remorquer à 60 km/h au plus.
    restriction: {vmax_kmh: 60}
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: isolate-brake
  isolate-brake:
    do: Paralyser le frein de l’essieu touché.
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: label-towed
  label-towed:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: braking-towed
  braking-towed:
    do: Contrôler le freinage qui reste au train.
    opens: ch-brake-isolated
    required: true
    enter_at: which
    cites: [pct-9:12.3.3]
    to: go-on
  tell-signaller-fault:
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
    to: load
  load:
    do: Contrôler la charge admise avec ce moteur isolé.
    opens: ch-traction-motors-isolated
    required: true
    cites: [cff-5.1:10.5.1]
    to: go-on
  go-on:
    outcome: Poursuivre sans dépasser la vitesse fixée. Observer aussi les restrictions du livret de matériel roulant ou du manuel.
    cites: [cff-9.11:3.1]
