id: ch-etm-s-vehicle
title: Véhicule ETM-S ou sans contrôle suffisant
applies: Le véhicule de tête n’a que l’ETM-S, ou pas de contrôle de la marche des trains suffisant, sans être en panne.
roles: [driver]
topic: safety-equipment
keywords: [ETM-S, sans ZUB, véhicule historique, autorisation exceptionnelle, surveillance continue de la vitesse, seul en cabine]
steps:
  equipment:
    ask: Quel est l’équipement du véhicule ?
    cites: [cff-9.10:1.2]
    answers:
      - {label: ETM-S, to: cab}
      - {label: Pas de contrôle de la marche des trains suffisant, to: permit}
  permit:
    ask: Une autorisation exceptionnelle a-t-elle été délivrée ?
    cites: [cff-9.10:1.2]
    answers:
      - {label: Autorisation délivrée, to: follow-permit}
      - {label: Pas d’autorisation, to: no-permit}
  follow-permit:
    refer: Circuler selon l’autorisation exceptionnelle.
    cites: [cff-9.10:1.2]
  no-permit:
    outcome: Ce véhicule ne peut pas circuler sans autorisation exceptionnelle.
    restriction:
      stop: true
      where: avec ce véhicule
      until: jusqu’à l’autorisation exceptionnelle
      local: false
    cites: [cff-9.10:1.2]
  cab:
    ask: Combien de mécaniciens sont en cabine ?
    cites: [cff-9.10:1.2]
    answers:
      - {label: Un seul, to: alone}
      - {label: Deux ou plus, to: check-permit}
  alone:
    do: "Ne pas dépasser 80 km/h : l’ETM-S ne surveille pas la vitesse en continu."
    restriction:
      vmax_kmh: 80
      where: sur un véhicule ETM-S avec un seul mécanicien en cabine
      local: false
    cites: [cff-9.10:1.2]
    to: check-permit
  check-permit:
    do: Avant de circuler, clarifier si ce véhicule a besoin d’une autorisation exceptionnelle.
    doubt: Le texte traite l’ETM-S sous le titre des véhicules sans contrôle suffisant, sans dire s’il en fait partie.
    cites: [cff-9.10:1.2]
    to: departures
  departures:
    outcome: "À chaque départ, 40 km/h au plus jusqu’à ce que la tête atteigne le prochain signal pour les trains. Exception : halte suivie d’un signal avancé."
    restriction:
      vmax_kmh: 40
      where: à chaque départ, sauf d’une halte dont le prochain signal pour les trains est un signal avancé
      until: jusqu’au prochain signal pour les trains
      local: true
    cites: [cff-9.10:1.1.5]
