id: ch-wrong-line-voltage
title: Enclenché sous une mauvaise tension
applies: Un véhicule moteur a été enclenché sous une ligne de contact qui n’a pas la bonne tension.
roles: [driver]
topic: vehicle
keywords: [fausse tension, mauvais système de courant, caténaire, gare commutable, disjoncteur principal, courant continu, pantographe levé sous une fausse tension, 25 kV, 3000 volts]
steps:
  stay-off:
    warn: Ne plus enclencher le véhicule avant son contrôle.
    restriction: {condition: Interdiction d’enclencher le véhicule moteur, until: jusqu’à son contrôle aux ateliers industriels}
    cites: [cff-9.11:3.3]
    to: tow-only
  tow-only:
    warn: Ne le déplacer que remorqué.
    restriction: {stop: true, where: avec ce véhicule enclenché, local: false, name: ch-tow-only}
    cites: [cff-9.11:3.3, cff-5.1:2]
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
    to: workshop
  workshop:
    outcome: Faire acheminer le véhicule aux plus proches ateliers industriels, qui le contrôlent.
    opens: ch-towing-preparation
    optional_because: Trained staff prepare the towing later, and the ban holds until then.
    cites: [cff-9.11:3.3]
