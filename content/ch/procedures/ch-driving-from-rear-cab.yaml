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
    cites: [cff-9.11:3.2.1]
    answers:
      - {label: Les deux fonctionnent, to: limit}
      - {label: L’un des deux au moins ne fonctionne pas, to: forbidden, matches: [ch-whistle-failed, ch-brake-isolated-leading]}
  limit:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    lifts: [rear-cab-conditions-unmet]
    cites: [cff-9.11:3.2.1]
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
