id: ch-rerailed-vehicle
title: Véhicule remis sur rails
applies: Un véhicule qui a déraillé est réenraillé et doit être déplacé ou remis en service.
roles: [driver]
topic: vehicle
keywords: [enraillement, réenraillement, relevage, assentiment du service technique, après un déraillement]
steps:
  consent:
    ask: Qu’a décidé le service technique ?
    cites: [cff-9.11:7, pct-9:11.3.3]
    answers:
      - {label: Remise en service sans restrictions, to: released}
      - {label: "Acheminement seul : le véhicule est apte à rouler", to: suspension}
      - {label: Pas encore d’assentiment, to: hold}
      - {label: Véhicule inapte à rouler, to: unfit}
  released:
    observe: L’assentiment du service technique met fin aux limites dues au déraillement.
    states: [ch-rerailed-released]
    lifts: [rerailed-not-to-move, rerailed-transfer]
    cites: [cff-9.11:7, pct-9:11.3.3]
    to: in-service
  in-service:
    outcome: Remettre le véhicule en service, selon les directives du service technique.
    cites: [cff-9.11:7, pct-9:11.3.3]
  suspension:
    ask: Un élément de suspension est-il cassé ?
    cites: [cff-9.11:7]
    answers:
      - {label: Suspension intacte, to: limit-40}
      - {label: Élément de suspension cassé, to: limit-30, states: [ch-suspension-broken]}
  limit-40:
    do: Rouler à 40 km/h au plus, et seulement jusqu’au prochain atelier ou à la prochaine gare appropriée.
    restriction: {vmax_kmh: 40, stop: true, stop_at: le prochain atelier ou la prochaine gare appropriée, where: avec le véhicule ayant déraillé, local: false, name: rerailed-transfer}
    states: [ch-rerailed]
    lifts: [rerailed-not-to-move]
    cites: [cff-9.11:7]
    to: label
  limit-30:
    do: Rouler à 30 km/h au plus, et seulement jusqu’au prochain atelier ou à la prochaine gare appropriée.
    restriction: {vmax_kmh: 30, stop: true, stop_at: le prochain atelier ou la prochaine gare appropriée, where: avec le véhicule ayant déraillé, local: false, name: rerailed-transfer}
    states: [ch-rerailed]
    lifts: [rerailed-not-to-move]
    cites: [cff-9.11:7]
    to: label
  label:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: transfer
  transfer:
    outcome: Acheminer le véhicule au prochain atelier ou à la prochaine gare appropriée, selon les directives du service technique.
    doubt: "[9.11] fixe ces vitesses pour un acheminement sans assentiment. Elles sont gardées ici comme plafond tant que le véhicule n’est pas remis en service."
    cites: [cff-9.11:7, pct-9:11.3.3]
  hold:
    warn: Ne pas déplacer le véhicule sans l’assentiment du service technique.
    cites: [pct-9:11.3.3]
    to: no-consent
  no-consent:
    warn: "[9.11] admet sans assentiment un véhicule apte à rouler : 40 km/h, ou 30 km/h si la suspension est cassée, jusqu’au prochain atelier ou à la prochaine gare appropriée."
    cites: [cff-9.11:7]
    to: wait
  wait:
    outcome: "Les PCT exigent toutefois l’assentiment du service technique : l’obtenir avant tout déplacement."
    doubt: Les deux textes se contredisent. Les PCT, plus récentes et plus restrictives, sont suivies ici.
    restriction: {stop: true, where: avec le véhicule ayant déraillé, until: jusqu’à l’assentiment du service technique, local: false, name: rerailed-not-to-move}
    inform: [Service technique]
    states: [ch-rerailed]
    cites: [pct-9:11.3.3, cff-9.11:7]
  unfit:
    outcome: Ne pas déplacer le véhicule ; suivre les directives du service technique.
    restriction: {stop: true, where: avec le véhicule ayant déraillé, local: false, name: rerailed-not-to-move}
    states: [ch-rerailed]
    cites: [pct-9:11.3.3, cff-9.11:7]
