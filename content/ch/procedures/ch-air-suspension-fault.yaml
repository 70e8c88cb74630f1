id: ch-air-suspension-fault
title: Suspension pneumatique en dérangement
applies: "Une voiture doit rouler en marche de secours : suspension pneumatique avariée ou conduite d’alimentation non reliée. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret."
roles: [driver]
topic: vehicle
keywords: [coussin d’air, soufflet crevé, marche de secours, ressort pneumatique, valve de purge, abaisser la caisse, bogie Jakob, deux étages, fuite d’air au bogie, voiture qui penche, caisse affaissée, coussin d’air dégonflé, suspension dure, voiture qui talonne, air qui s’échappe du bogie, secousses dans une voiture]
steps:
  switch-off:
    do: Désactiver la suspension pneumatique, véhicule à l’arrêt.
    cites: [cff-9.11:4.3]
    to: both-bogies
  both-bogies:
    do: Abaisser toujours les deux bogies de la caisse, sauf s’il s’agit de bogies Jakob.
    cites: [cff-9.11:4.3]
    to: deck
  deck:
    ask: Quel véhicule, et comment l’air est-il évacué ?
    cites: [cff-9.11:4.3]
    answers:
      - {label: "Deux étages, sans la valve de purge", to: wait}
      - {label: "Deux étages, par la valve de purge", to: passengers}
      - {label: Un seul étage, to: passengers}
  wait:
    do: "Attendre 10 minutes : la caisse doit descendre en position de marche de secours."
    cites: [cff-9.11:4.3]
    to: passengers
  passengers:
    do: Inviter si possible les voyageurs à changer de voiture.
    cites: [cff-9.11:4.3]
    to: load-braking
  load-braking:
    warn: "Si le véhicule a le freinage de la charge, le bulletin de charge permanent ne vaut plus : demander un bulletin de freinage ou refaire le calcul."
    opens: brake-ratio
    cites: [cff-5.3:6.5.2, cff-5.3:6.5.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: cause
  cause:
    ask: Pourquoi le véhicule est-il en marche de secours ?
    cites: [cff-9.11:4.3]
    answers:
      - {label: Suspension endommagée, to: set-aside}
      - {label: "Suspension intacte, par exemple sans conduite d’alimentation reliée", to: booklet}
  set-aside:
    do: Faire différer le véhicule au plus tôt, et au plus tard à la fin de la prestation journalière (24 heures).
    details:
      - Passé ce délai, le trajet direct vers le site de maintenance reste permis, avec les mêmes restrictions.
    restriction: {condition: Véhicule à suspension pneumatique endommagée à différer au plus tôt, within_hours: 24}
    states: [ch-suspension-broken]
    due: au plus tôt
    cites: [cff-9.11:4.3, cff-9.11:1.1]
    to: booklet
  booklet:
    refer: Observer les autres restrictions du livret de matériel roulant.
    cites: [cff-9.11:4.3]
