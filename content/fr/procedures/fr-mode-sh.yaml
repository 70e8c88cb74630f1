id: fr-mode-sh
title: Manœuvrer en mode SH
applies: Le conducteur veut passer en mode SH (Shunting), ou le DMI le lui impose.
roles: [driver, signaller]
topic: shunting
keywords: [SH refused, SH request failed, Shunting, mode PS, manœuvre, refouler, voie de service, Stop if in SH, dépassement du point d’arrêt, vitesse SH, quai dépassé, reculer de quelques mètres, manœuvre en niveau 2, manœuvre en ETCS]
steps:
  level:
    ask: Quelle est la situation ?
    who: Conducteur
    cites: [sncf-017:202.5]
    answers:
      - {label: "Le sol impose le mode SH, à la réception sur voie de service", to: imposed}
      - {label: "Niveau 1 avec signalisation au sol, SH à sélectionner", to: purpose}
      - {label: "Niveau 1 sans signalisation au sol, SH à sélectionner", to: no-signals}
      - {label: "Niveau 2 ou niveau NTC, SH à sélectionner", to: forbidden}
  forbidden:
    warn: "Les modes SH et PS sont interdits en niveau 2 et en niveau NTC : ne pas les sélectionner."
    who: Conducteur
    details:
      - Sur les LGV BPL et EE, le RBC répond à une telle demande par « SH refused ».
    restriction:
      condition: Modes SH et PS interdits
      where: en niveau 2 et en niveau NTC
      local: true
    cites: [sncf-017:202.5]
    to: refused
  refused:
    outcome: Si « SH refused » ou « SH request failed » s’est affiché, aviser l’agent-circulation.
    who: Conducteur
    cites: [ope-a:6.3, sncf-017:202.5]
  imposed:
    do: S’assurer de bien connaître le mouvement à faire, acquitter, puis observer la marche en manœuvre.
    who: Conducteur
    restriction:
      condition: Marche en manœuvre
      where: sous le profil SH de la voie de service
      local: true
    cites: [ope-a:6.3, sncf-017:202.5]
    to: shunt
  no-signals:
    ask: Pourquoi passer en mode SH ?
    who: Conducteur
    doubt: L’article 202.5 réserve le mode SH au niveau 1 avec signalisation au sol, mais l’article 303.2 prévoit l’ordre de refouler pour tout le niveau 1.
    cites: [sncf-017:202.5, sncf-017:402, sncf-017:303.2]
    answers:
      - {label: Rupture d’attelage entre La Milesse et Conneré, to: coupling-break}
      - {label: Ordre de refouler donné lors d’une modification d’itinéraire, to: ordered}
      - {label: Autre raison, to: not-used}
  not-used:
    outcome: "Ne pas sélectionner le mode SH : hors de ces cas, il ne sert qu’en niveau 1 avec signalisation au sol."
    who: Conducteur
    restriction:
      condition: Mode SH interdit
      where: en niveau 1 sans signalisation au sol
      local: true
    cites: [sncf-017:202.5]
  coupling-break:
    outcome: Suivre la procédure de la rupture d’attelage.
    who: Conducteur
    opens: fr-coupling-break
    required: true
    cites: [sncf-017:202.5, sncf-017:402]
  purpose:
    ask: Quel est le mouvement ?
    who: Conducteur
    cites: [sncf-017:202.5]
    answers:
      - {label: "Manœuvre sur voie de service, dans un sens ou dans l’autre", to: guided}
      - {label: "Manœuvre sur voie principale, conducteur pas en tête", to: guided}
      - {label: "Manœuvre sur voie principale, conducteur en tête", to: leading}
      - {label: "Recul après un léger dépassement du point d’arrêt, dans un établissement de pleine ligne", to: own-initiative}
      - {label: Recul après une rupture d’attelage, to: coupling-break}
      - {label: "Refoulement ordonné par l’agent-circulation, sans agent sur le terrain", to: ordered}
  leading:
    outcome: "Ne pas sélectionner le mode SH : sur voie principale, il n’est admis que si le conducteur n’est pas en tête."
    who: Conducteur
    restriction:
      condition: Mode SH interdit
      where: sur voie principale, conducteur en tête du mouvement
      local: true
    cites: [sncf-017:202.5]
  guided:
    do: Appliquer les règles des manœuvres guidées.
    who: Conducteur
    cites: [sncf-017:202.5]
    to: shunt
  own-initiative:
    do: Le conducteur peut décider seul ce recul en SH. Appliquer les règles de la circulation en sens inverse (RFN-CG-SE 03 B-00-n°005).
    who: Conducteur
    cites: [sncf-017:202.5, sncf-017:303.2]
    to: shunt
  ordered:
    do: N’ordonner ce refoulement en SH qu’à titre exceptionnel et sur un faible parcours. L’ordre peut être donné par dépêche.
    who: Agent-circulation
    opens: fr-set-back
    cites: [sncf-017:202.5, sncf-017:303.2]
    to: shunt
  shunt:
    do: En mode SH, ne pas dépasser 30 km/h. Des balises « Stop if in SH » peuvent arrêter le mouvement.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SH
      local: false
    cites: [sncf-017:202.5]
    to: exit
  exit:
    outcome: La manœuvre finie, sélectionner « Exit Shunting » et vérifier qu’aucun engin ne reste en « Maintain Shunting ».
    who: Conducteur
    cites: [ope-a:6.3]
