- id: ch-rulebook-structure
  title: Les livrets CFF et les documents associés
  topic: general
  cites: [cff-0.0:1.1, cff-0.0:1.2, cff-0.0:1.3.1, cff-0.0:2.1, cff-0.0:2.2, cff-0.0:3, cff-1.0:3.1]
  keywords: [P 20000800, répertoire, bibliographie, version, édition, V-App, appli Prescriptions, livret abrogé, RADN]
  tables: [ch-booklet-catalogue, ch-rolling-stock-catalogue, ch-complementary-rules]
  text: |-
    P 20000800 réunit les livrets généraux. Leur désignation suit les PCT : [5.1] complète le chiffre 1 de R 300.5, et un 0 après le point renvoie à plusieurs chiffres.
    Les livrets de matériel roulant et les réglementations complémentaires paraissent à part.
    Les documents prioritaires et associés sont les PCT (R 300.1-15), I-30111 et les prescriptions locales I-30121. Le RADN (I-30131) forme avec I-30121 le livret de lignes. L’appli Prescriptions (V-App) les fournit selon les tâches de chacun.
    Le livret [420] (P 20003128) est abrogé sans remplacement : toutes les voitures de commande Vst IIId sont réformées.
