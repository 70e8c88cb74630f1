id: ch-support-numbers
title: Numéros du support technique
topic: vehicle
cites: [cff-9.11:2.2]
keywords: [helpdesk, téléphone, hotline, GSM-R 1832, GSM-R 1853, First Level Support, TILODESK, Dispo, numéro de téléphone du Helpdesk]
columns:
  - {key: owner, label: Propriétaire, literal: true}
  - {key: service, label: Service, literal: true}
  - {key: gsm-r, label: GSM-R, literal: true}
  - {key: phone, label: Téléphone, literal: true}
  - {key: email, label: Courriel, literal: true}
rows:
  - [CFF PV, First Level Support, "1832", 0512 20 60 40, –]
  - [CFF PV, Lenkung S-Bahn Zürich, "1853", 0512 22 18 53, –]
  - [SOB, Transportleitstelle Fahrzeuge, –, 071 354 72 15, transportleitstelle@sob.ch]
  - [Tilo, TILODESK, –, 051 281 99 11, –]
  - [SBB GmbH, Flottenmanager, –, –, –]
  - [Thurbo AG, Dispo, –, +41 (0)71 554 01 60, dispo@thurbo.ch]
notes:
  - "Le contact de SBB GmbH est celui d’une personne et n’est pas repris : voir [9.11] 2.2."
