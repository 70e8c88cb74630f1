id: ch-speedometer-failure
title: Indicateur de vitesse en panne
applies: L’indicateur de vitesse signale un dérangement ou présente une activation rouge, ou l’indicateur électronique du DMI E2W (Siemens) est cassé.
roles: [driver]
topic: vehicle
keywords: [tachy en panne, tachymètre, compteur de vitesse, aiguille bloquée, vitesse plus affichée, activation rouge, DMI E2W, indicateur de remplacement, vitesse illisible, compteur à zéro, compteur n’affiche rien, aiguille du compteur à zéro, cadran figé, aiguille qui saute, vitesse pas affichée]
steps:
  fallback:
    ask: Reste-t-il un affichage de la vitesse ?
    cites: [cff-9.11:10.1]
    answers:
      - {label: "Aucun : ni indicateur de remplacement, ni affichage ETCS BL3 intact", to: slow-down}
      - {label: Indicateur de remplacement sur l’écran de diagnostic, to: no-limit}
      - {label: "Véhicule ETCS BL3 : chiffres ou aiguille encore intacts", to: no-limit}
  slow-down:
    do: Ralentir fortement, pour être sûr de ne dépasser ni la vitesse autorisée ni 120 km/h.
    at_once: true
    restriction: {vmax_kmh: 120}
    cites: [cff-9.11:10.1, pct-9:11.3.7]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: estimate
  estimate:
    do: Estimer si possible la vitesse d’après le kilométrage.
    cites: [pct-9:11.3.7]
    to: vigilance
  no-limit:
    observe: Cette panne n’impose aucune limite de vitesse.
    doubt: "[9.11] ne lève que la limite de vitesse. Le délai et le contrôle du dispositif de sécurité sont donc maintenus ici."
    cites: [cff-9.11:10.1]
    to: vigilance
  vigilance:
    do: Contrôler le fonctionnement du dispositif de sécurité.
    states: [ch-speedometer-failed]
    cites: [cff-9.11:10.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: deadline
  deadline:
    warn: Le véhicule peut rester en tête au plus jusqu’à la fin de la prestation journalière (24 heures).
    details:
      - Passé ce délai, le trajet direct vers le site de maintenance reste permis, avec les mêmes restrictions.
    restriction: {condition: "Indicateur de vitesse en panne : véhicule admis en tête pour une durée limitée", until: jusqu’à la fin de la prestation journalière, within_hours: 24}
    cites: [cff-9.11:10.1, cff-9.11:1.1]
    to: vigilance-result
  vigilance-result:
    ask: Le dispositif de sécurité fonctionne-t-il ?
    cites: [cff-9.11:10.1]
    answers:
      - {label: Il fonctionne, to: go-on}
      - {label: Il ne fonctionne pas, to: vigilance-failed, matches: [ch-vigilance-failed]}
  go-on:
    outcome: Poursuivre dans ces limites. Si la vitesse est restreinte, veiller à son affichage sur le côté du véhicule.
    cites: [cff-9.11:10.1, cff-9.11:1.4]
  vigilance-failed:
    outcome: Appliquer en plus la procédure de panne du dispositif de sécurité.
    opens: ch-vigilance-failure
    required: true
    cites: [cff-9.11:10.1, cff-9.10:2.1]
