id: ch-booklet-catalogue
title: Catalogue des livrets CFF
topic: general
cites: [cff-0.0:1.1]
keywords: [P 20000800, répertoire, version, date, édition, numéro de livret, en vigueur]
columns:
  - {key: booklet, label: Livret, literal: true}
  - {key: title, label: Titre}
  - {key: number, label: Numéro, literal: true}
  - {key: version, label: Version, literal: true}
  - {key: date, label: Date, literal: true}
rows:
  - ["[0.0]", Prescriptions d’exploitation, P 20000800, "40", 01.07.2025]
  - ["[1.0]", Principes de base, P 20000802, "16", 01.07.2025]
  - ["[2.0]", Signaux, P 20000818, "14", 01.07.2024]
  - ["[3.0]", "Communication, annonces et transmissions", P 20000803, "16", 01.07.2024]
  - ["[4.1]", Avant et après le mouvement, P 20000805, "18", 01.07.2024]
  - ["[4.2]", Exécution, P 20000812, "11", 01.07.2024]
  - ["[4.3]", Genres de mouvements, P 20000806, "11", 01.07.2024]
  - ["[4.A1]", "Attelages, liaisons", P 20000807, "14", 01.07.2024]
  - ["[5.1]", Formation des trains, P 20000808, "19", 01.07.2025]
  - ["[5.2]", Assurer les trains immobilisés, P 20125423, "6", 12.12.2021]
  - ["[5.3]", Prescriptions de freinage, P 20000817, "16", 01.07.2024]
  - ["[5.4]", Visite du train, P 20000816, "20", 01.07.2025]
  - ["[6.3]", Départ, P 20000826, "14", 15.12.2024]
  - ["[6.4]", Circulation, P 20000827, "6", 01.07.2020]
  - ["[6.5]", Entrée, P 20000828, "13", 15.12.2024]
  - ["[8.0]", Sécurité au travail, P 20000829, "7", 01.07.2024]
  - ["[9.9]", Irrégularités à la ligne de contact, P 20005399, "5", 01.07.2020]
  - ["[9.10]", Dérangements aux équipements de sécurité des trains, P 20000833, "13", 01.07.2024]
  - ["[9.11]", Irrégularités aux véhicules, P 20000831, "24", 01.07.2025]
  - ["[9.12]", Dérangements aux freins, P 20000832, "10", 01.07.2024]
  - ["[9.13]", Danger et accidents, P 20000834, "13", 15.12.2024]
  - ["[13.2]", Directives et conditions, P 20000988, "13", 01.07.2024]
  - ["[13.3]", Avant et pendant la marche, P 20002122, "12", 01.07.2025]
  - ["[14.2]", Utilisation des freins, P 20000801, "10", 01.07.2024]
  - ["[14.3]", "Freins, dérangements", P 20000900, "6", 01.07.2024]
