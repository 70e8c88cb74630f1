id: ch-diplory
title: Acheminement sur Diplory
applies: Un véhicule dont un essieu ou un bogie ne roule plus doit être acheminé sur un Diplory.
roles: [driver]
topic: vehicle
keywords: [diplory, lorry, chariot de secours, essieu bloqué, Mulhouse, Zweiweg, dépanneuse de bogie, perche d’attelage]
steps:
  inspect:
    do: "Avant le départ, contrôler le véhicule et le montage du Diplory (CFF PV : BBA 20256400)."
    who: Service technique
    cites: [cff-9.11:5]
    to: decide
  decide:
    do: "Décider : perches d’attelage si les tampons sont trop décalés, classement en train spécial selon les freins paralysés."
    who: Service technique
    cites: [cff-9.11:5]
    to: gauge
  gauge:
    do: Établir si le gabarit de chargement est respecté ou dépassé, et clarifier les conditions d’acheminement.
    who: Service technique
    cites: [cff-9.11:5]
    to: support
  support:
    ask: Comment le véhicule repose-t-il sur le Diplory ?
    cites: [cff-9.11:5]
    answers:
      - {label: Appui idéal, to: type}
      - {label: Appui pas idéal, to: set-speed}
  set-speed:
    do: Faire fixer la vitesse maximale par le service technique.
    doubt: "[9.11] ne dit pas si cette vitesse peut dépasser celles de son tableau. Elles sont gardées ici comme plafond."
    restriction: {condition: Ne pas dépasser la vitesse fixée par le service technique pour le Diplory}
    cites: [cff-9.11:5]
    to: type
  type:
    ask: Quel Diplory est utilisé ?
    cites: [cff-9.11:5]
    answers:
      - {label: Type « SBB », to: sbb}
      - {label: Type « Mulhouse », to: mulhouse}
      - {label: "Zweiweg sous l’essieu, charge jusqu’à 35 t", to: zweiweg-axle}
      - {label: "Zweiweg en dépanneuse de bogie, charge jusqu’à 45 t", to: zweiweg-bogie}
      - {label: "Autre type, ou charge plus lourde", to: not-listed}
  sbb:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:5]
    to: points-10
  mulhouse:
    do: Limiter la vitesse à 25 km/h.
    restriction: {vmax_kmh: 25}
    cites: [cff-9.11:5]
    to: points-10
  zweiweg-axle:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    cites: [cff-9.11:5]
    to: points-5
  zweiweg-bogie:
    do: Limiter la vitesse à 25 km/h.
    restriction: {vmax_kmh: 25}
    cites: [cff-9.11:5]
    to: points-5
  points-10:
    do: Franchir les aiguilles en déviation à 10 km/h au plus.
    doubt: "Le tableau vise les « aiguilles 40 km/h » : c’est un type d’aiguille, pas une vitesse permise. Il ne dit rien des autres types ; la limite est appliquée ici à toute aiguille en déviation."
    restriction: {vmax_kmh: 10, where: sur les aiguilles en déviation, local: true}
    cites: [cff-9.11:5]
    to: label
  points-5:
    do: Franchir les aiguilles en déviation à 5 km/h au plus.
    doubt: "Le tableau vise les « aiguilles 40 km/h » : c’est un type d’aiguille, pas une vitesse permise. Il ne dit rien des autres types ; la limite est appliquée ici à toute aiguille en déviation."
    restriction: {vmax_kmh: 5, where: sur les aiguilles en déviation, local: true}
    cites: [cff-9.11:5]
    to: label
  label:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: measure
  measure:
    outcome: "Acheminer en mesurant la température des boîtes du Diplory : après 5 kilomètres, 5 kilomètres plus loin, puis tous les 10 kilomètres."
    restriction: {condition: "Mesurer la température des boîtes du Diplory après 5 kilomètres, 5 kilomètres plus loin, puis tous les 10 kilomètres"}
    cites: [cff-9.11:5]
  not-listed:
    outcome: Ne pas partir sans décision du service technique.
    doubt: "[9.11] ne donne aucune vitesse pour ce cas. Par prudence, la décision est laissée au service technique."
    restriction: {stop: true, until: jusqu’à la décision du service technique}
    cites: [cff-9.11:5, pct-9:11.2]
