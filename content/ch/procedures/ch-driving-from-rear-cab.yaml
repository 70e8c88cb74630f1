id: ch-driving-from-rear-cab
title: Conduite depuis une autre cabine
applies: Le train ne peut pas être conduit depuis la cabine de tête.
roles: [driver]
topic: vehicle
keywords: [cabine de tête hors service, voiture de commande en panne, cabine arrière, conduite indirecte, pousser, cabine pas en tête, cabine avant en panne, pupitre de tête mort, conduire depuis l’arrière]
steps:
  front-cab:
    ask: Un mécanicien occupe-t-il la première cabine de la rame ?
    cites: [cff-9.11:3.2.1]
    answers:
      - {label: Un mécanicien est en tête, to: front-equipment}
      - {label: Aucun mécanicien en tête, to: forbidden}
  front-equipment:
    ask: Le frein à air et le sifflet fonctionnent-ils en tête du train ?
    cites: [cff-9.11:3.2.1, pct-5:3.7.4]
    answers:
      - {label: "Les deux fonctionnent, et les cabines sont en liaison en phonie", to: limit}
      - {label: L’un des deux au moins ne fonctionne pas, to: forbidden, matches: [ch-whistle-failed, ch-brake-isolated-leading]}
      - {label: "Frein et sifflet en ordre, mais pas de liaison en phonie entre les cabines", to: no-voice-link}
  no-voice-link:
    do: En conduite indirecte sans liaison en phonie, ne pas dépasser 30 km/h.
    restriction: {vmax_kmh: 30, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    lifts: [rear-cab-conditions-unmet]
    cites: [pct-5:3.7.4, cff-9.11:3.2.1]
    to: watch-link
  limit:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    lifts: [rear-cab-conditions-unmet]
    cites: [cff-9.11:3.2.1]
    to: watch-link
  watch-link:
    warn: La liaison avec le mécanicien de tête doit être surveillée en continu.
    cites: [pct-3:8.1.2]
    to: protection
  protection:
    outcome: Poursuivre en observant aussi les restrictions d’une panne du contrôle de la marche des trains en tête.
    opens: ch-train-protection-failure
    required: true
    enter_at: area
    cites: [cff-9.11:3.2.1]
  forbidden:
    do: Ne pas poursuivre la marche.
    restriction: {stop: true, name: rear-cab-conditions-unmet}
    cites: [cff-9.11:3.2.1]
    to: tell-signaller
  tell-signaller:
    outcome: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
