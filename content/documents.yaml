# The documents that content may cite. Booklet numbers, versions and dates are from [0.0] 1.1.
- id: cff-0.0
  network: ch
  label: "[0.0]"
  title: Prescriptions d’exploitation
  edition: "v40"
  number: P 20000800
  valid_from: 2025-07-01
- id: cff-1.0
  network: ch
  label: "[1.0]"
  title: Principes de base
  edition: "v16"
  number: P 20000802
  valid_from: 2025-07-01
- id: cff-2.0
  network: ch
  label: "[2.0]"
  title: Signaux
  edition: "v14"
  number: P 20000818
  valid_from: 2024-07-01
- id: cff-3.0
  network: ch
  label: "[3.0]"
  title: Communication, annonces et transmissions
  edition: "v16"
  number: P 20000803
  valid_from: 2024-07-01
- id: cff-4.1
  network: ch
  label: "[4.1]"
  title: Avant et après le mouvement
  edition: "v18"
  number: P 20000805
  valid_from: 2024-07-01
- id: cff-4.2
  network: ch
  label: "[4.2]"
  title: Exécution
  edition: "v11"
  number: P 20000812
  valid_from: 2024-07-01
- id: cff-4.3
  network: ch
  label: "[4.3]"
  title: Genres de mouvements
  edition: "v11"
  number: P 20000806
  valid_from: 2024-07-01
- id: cff-4.A1
  network: ch
  label: "[4.A1]"
  title: Attelages, liaisons
  edition: "v14"
  number: P 20000807
  valid_from: 2024-07-01
- id: cff-5.1
  network: ch
  label: "[5.1]"
  title: Formation des trains
  edition: "v19"
  number: P 20000808
  valid_from: 2025-07-01
- id: cff-5.2
  network: ch
  label: "[5.2]"
  title: Assurer les trains immobilisés
  edition: "v6"
  number: P 20125423
  valid_from: 2021-12-12
- id: cff-5.3
  network: ch
  label: "[5.3]"
  title: Prescriptions de freinage
  edition: "v16"
  number: P 20000817
  valid_from: 2024-07-01
- id: cff-5.4
  network: ch
  label: "[5.4]"
  title: Visite du train
  edition: "v20"
  number: P 20000816
  valid_from: 2025-07-01
- id: cff-6.3
  network: ch
  label: "[6.3]"
  title: Départ
  edition: "v14"
  number: P 20000826
  valid_from: 2024-12-15
- id: cff-6.4
  network: ch
  label: "[6.4]"
  title: Circulation
  edition: "v6"
  number: P 20000827
  valid_from: 2020-07-01
- id: cff-6.5
  network: ch
  label: "[6.5]"
  title: Entrée
  edition: "v13"
  number: P 20000828
  valid_from: 2024-12-15
- id: cff-8.0
  network: ch
  label: "[8.0]"
  title: Sécurité au travail
  edition: "v7"
  number: P 20000829
  valid_from: 2024-07-01
- id: cff-9.9
  network: ch
  label: "[9.9]"
  title: Irrégularités à la ligne de contact
  edition: "v5"
  number: P 20005399
  valid_from: 2020-07-01
- id: cff-9.10
  network: ch
  label: "[9.10]"
  title: Dérangements aux équipements de sécurité des trains
  edition: "v13"
  number: P 20000833
  valid_from: 2024-07-01
- id: cff-9.11
  network: ch
  label: "[9.11]"
  title: Irrégularités aux véhicules
  edition: "v24"
  number: P 20000831
  valid_from: 2025-07-01
- id: cff-9.12
  network: ch
  label: "[9.12]"
  title: Dérangements aux freins
  edition: "v10"
  number: P 20000832
  valid_from: 2024-07-01
- id: cff-9.13
  network: ch
  label: "[9.13]"
  title: Danger et accidents
  edition: "v13"
  number: P 20000834
  valid_from: 2024-12-15
- id: cff-13.2
  network: ch
  label: "[13.2]"
  title: Directives et conditions
  edition: "v13"
  number: P 20000988
  valid_from: 2024-07-01
- id: cff-13.3
  network: ch
  label: "[13.3]"
  title: Avant et pendant la marche
  edition: "v12"
  number: P 20002122
  valid_from: 2025-07-01
- id: cff-14.2
  network: ch
  label: "[14.2]"
  title: Utilisation des freins
  edition: "v10"
  number: P 20000801
  valid_from: 2024-07-01
- id: cff-14.3
  network: ch
  label: "[14.3]"
  title: Freins, dérangements
  edition: "v6"
  number: P 20000900
  valid_from: 2024-07-01
- id: cff-l1
  network: ch
  label: "ETCS L1"
  title: Aide-mémoire ETCS Level 1
  edition: "2-0"
  number: P 20190017
- id: nntr-2024
  network: ch
  label: "NNTR 2024"
  title: Règles techniques nationales notifiées, CCS
  edition: "2024-06"
- id: nntr-2016
  network: ch
  label: "NNTR 2016"
  title: Règles techniques nationales notifiées, CCS (édition remplacée)
  edition: "2016-07"
  superseded_by: nntr-2024
- id: pct-1
  network: ch
  base: true
  label: "R 300.1"
  title: Principes de base
  edition: "2025"
  number: R 300.1
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-2
  network: ch
  base: true
  label: "R 300.2"
  title: Signaux
  edition: "2025"
  number: R 300.2
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-3
  network: ch
  base: true
  label: "R 300.3"
  title: Communication, annonces et transmissions
  edition: "2025"
  number: R 300.3
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-4
  network: ch
  base: true
  label: "R 300.4"
  title: Mouvements de manœuvre
  edition: "2025"
  number: R 300.4
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-5
  network: ch
  base: true
  label: "R 300.5"
  title: Préparation des trains
  edition: "2025"
  number: R 300.5
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-6
  network: ch
  base: true
  label: "R 300.6"
  title: Circulation des trains
  edition: "2025"
  number: R 300.6
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-7
  network: ch
  base: true
  label: "R 300.7"
  title: Contrôle de la marche des trains
  edition: "2025"
  number: R 300.7
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-8
  network: ch
  base: true
  label: "R 300.8"
  title: Sécurité au travail
  edition: "2025"
  number: R 300.8
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-9
  network: ch
  base: true
  label: "R 300.9"
  title: Dérangements
  edition: "2025"
  number: R 300.9
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-10
  network: ch
  base: true
  label: "R 300.10"
  title: Formulaires
  edition: "2025"
  number: R 300.10
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-11
  network: ch
  base: true
  label: "R 300.11"
  title: Enclenchement, déclenchement et mise à la terre
  edition: "2025"
  number: R 300.11
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-12
  network: ch
  base: true
  label: "R 300.12"
  title: Travaux sur et aux abords des voies
  edition: "2025"
  number: R 300.12
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-13
  network: ch
  base: true
  label: "R 300.13"
  title: Mécanicien/ne de locomotive
  edition: "2025"
  number: R 300.13
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-14
  network: ch
  base: true
  label: "R 300.14"
  title: Freins
  edition: "2025"
  number: R 300.14
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: pct-15
  network: ch
  base: true
  label: "R 300.15"
  title: Formes particulières d’exploitation
  edition: "2025"
  number: R 300.15
  valid_from: 2025-12-14
  caveat: Règle des PCT. Sur les lignes interopérables, I-30111 peut la remplacer et fait alors foi.
- id: sncf-017
  network: fr
  label: "RFN 017"
  title: Dispositions complémentaires au système ETCS
  edition: "v01"
  number: RFN-IG-SE 02 C-00-n°017
  valid_from: 2025-06-08
- id: ope-a
  network: fr
  base: true
  label: "OPE A"
  title: STI OPE, appendice A, règles d’exploitation de l’ERTMS
  edition: "2023"
  number: (EU) 2019/773
- id: ope-b1
  network: fr
  base: true
  label: "OPE B1"
  title: STI OPE, appendice B1, principes fondamentaux d’exploitation
  edition: "2023"
  number: (EU) 2019/773
- id: ope-b2
  network: fr
  base: true
  label: "OPE B2"
  title: STI OPE, appendice B2, règles d’exploitation communes
  edition: "2023"
  number: (EU) 2019/773
- id: ope-c
  network: fr
  base: true
  label: "OPE C"
  title: STI OPE, appendice C, communications de sécurité
  edition: "2023"
  number: (EU) 2019/773
