id: fr-coupling-break
title: "Rupture d’attelage : reculer en SH"
applies: Le train s’est coupé et sa première partie doit reculer pour refaire l’attelage.
roles: [driver]
topic: shunting
keywords: [rupture d’attelage, train coupé, dételage, raccrocher, reculer, contre-voie, La Milesse, Connerré, LGV BPL, j’ai perdu des wagons, wagons restés derrière, train coupé en deux]
steps:
  line:
    ask: Sur quelle ligne le train est-il arrêté ?
    who: Conducteur
    cites: [sncf-017:202.5, sncf-017:402]
    answers:
      - {label: "Niveau 1 avec signalisation au sol, en pleine ligne", to: reverse-rules}
      - {label: "Niveau 1, section La Milesse – Conneré", to: can-recouple}
      - {label: Niveau 2 ou niveau NTC, to: forbidden}
      - {label: Autre cas, to: not-covered}
  reverse-rules:
    do: Le conducteur peut décider seul ce recul en SH. Appliquer les règles de la circulation en sens inverse (RFN-CG-SE 03 B-00-n°005).
    who: Conducteur
    cites: [sncf-017:202.5, sncf-017:303.2]
    to: shunt
  can-recouple:
    ask: L’attelage peut-il être refait ?
    who: Conducteur
    cites: [sncf-017:402]
    answers:
      - {label: Il peut être refait, to: select}
      - {label: Il ne peut pas être refait, to: not-covered}
  select:
    do: "Le conducteur peut décider seul de reculer : sélectionner d’abord le mode SH, puis suivre les consignes opérationnelles."
    who: Conducteur
    cites: [sncf-017:402]
    to: shunt
  shunt:
    outcome: En mode SH, ne pas dépasser 30 km/h. Des balises « Stop if in SH » peuvent arrêter le mouvement.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SH
      local: false
    cites: [sncf-017:202.5]
  forbidden:
    warn: "Les modes SH et PS sont interdits en niveau 2 et en niveau NTC : ne pas les sélectionner."
    who: Conducteur
    restriction:
      condition: Modes SH et PS interdits
      where: en niveau 2 et en niveau NTC
      local: true
    cites: [sncf-017:202.5]
    to: not-covered
  not-covered:
    refer: Ne pas reculer de sa propre initiative. Aviser l’agent-circulation et appliquer les consignes opérationnelles de l’entreprise ferroviaire.
    who: Conducteur
    inform: [Agent-circulation]
    doubt: Le document ne prévoit pas de recul dans ce cas et ne dit pas quoi faire à la place.
    cites: [sncf-017:202.5, sncf-017:402, ope-b2:10]
