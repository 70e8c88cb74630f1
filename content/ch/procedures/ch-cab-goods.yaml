id: ch-cab-goods
title: Colis ou marchandises en cabine
applies: On demande au mécanicien de prendre un envoi dans la cabine de conduite.
roles: [driver]
topic: general
keywords: [colis, paquet, coursier, envoi, marchandises médicales, Dispobox, transport en cabine, lettre de voiture, livreur avec un paquet, heures des envois de coursier]
steps:
  kind:
    ask: De quel envoi s’agit-il ?
    cites: [cff-13.3:5.1, cff-13.3:5.2, cff-13.3:5.3]
    answers:
      - {label: Marchandises médicales, to: medical}
      - {label: Envoi qu’un coursier remet au mécanicien, to: contract}
      - {label: Autres marchandises, to: room}
  medical:
    outcome: Elles peuvent voyager dans n’importe quelle cabine.
    cites: [cff-13.3:5.1]
  room:
    ask: Quel emplacement est disponible et utilisable ?
    cites: [cff-13.3:5.2]
    answers:
      - {label: Le compartiment à bagages ou l’armoire pour envois de coursier, to: luggage}
      - {label: Seulement le compartiment de service du personnel d’accompagnement, to: service}
      - {label: Aucun de ces emplacements, to: cab}
  luggage:
    outcome: Déposer l’envoi dans le compartiment à bagages ou dans l’armoire.
    cites: [cff-13.3:5.2]
  service:
    outcome: Déposer l’envoi dans le compartiment de service.
    cites: [cff-13.3:5.2]
  cab:
    outcome: Prendre l’envoi dans la cabine desservie.
    cites: [cff-13.3:5.2]
  contract:
    ask: Le transport a-t-il lieu entre 8 h et 21 h, sur une ligne et un train prévus par le contrat du coursier ?
    cites: [cff-13.3:5.3, cff-13.3:5.3.1]
    answers:
      - {label: "Heure, ligne et train admis", to: courier}
      - {label: Hors de ces heures ou du contrat, to: refuse}
  courier:
    ask: Le coursier porte-t-il son badge, et s’est-il annoncé assez tôt ou attendait-il le train sur le quai ?
    cites: [cff-13.3:5.3.1]
    answers:
      - {label: "Badge porté, coursier annoncé ou déjà sur le quai", to: handover}
      - {label: "Sans badge, ou venu trop tard", to: refuse}
  handover:
    ask: Quand l’envoi est-il remis ?
    cites: [cff-13.3:5.3.1]
    answers:
      - {label: À l’arrivée du train, to: parcel}
      - {label: "Dans la gare de formation, 10 min au moins avant le départ", to: parcel}
      - {label: Plus tard, to: refuse}
  parcel:
    ask: L’envoi est-il le seul du train, sans animal vivant, de 40 × 31 × 23 cm et 5 kg au plus ?
    details:
      - Ces dimensions sont celles d’une Dispobox de volume 23.
    cites: [cff-13.3:5.3.1]
    answers:
      - {label: Toutes ces conditions sont remplies, to: waybill}
      - {label: Une condition manque, to: refuse}
  waybill:
    ask: Une lettre de voiture au nom du coursier qui livre identifie-t-elle l’envoi ?
    cites: [cff-13.3:5.3.1]
    answers:
      - {label: Lettre de voiture en ordre, to: limits}
      - {label: Lettre absente ou sans ce nom, to: refuse}
  limits:
    warn: Sur une RBDe 560 Domino, ne pas se servir du compartiment « D ». Le coursier ne doit pas traverser les voies.
    cites: [cff-13.3:5.3.1]
    to: accept
  accept:
    outcome: Prendre l’envoi, qu’un autre coursier viendra chercher. Si personne ne vient, le laisser en cabine.
    details:
      - Le mécanicien n’assure pas l’envoi.
    doubt: Le texte ne dit pas si l’envoi n’est pas couvert par une assurance, ou pas mis en sûreté. Ne compter ni sur l’un ni sur l’autre.
    cites: [cff-13.3:5.3, cff-13.3:5.3.1]
  refuse:
    outcome: "Ne pas prendre l’envoi en cabine : les conditions ne sont pas remplies."
    cites: [cff-13.3:5.3.1, cff-13.3:5.3]
