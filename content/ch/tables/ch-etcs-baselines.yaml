# `railrules baseline` reads this table by its column keys: see docs/national-rules.md.
id: ch-etcs-baselines
title: Versions du bord ETCS
topic: national-rules
cites: [nntr-2024:CCS-003]
keywords: [Baseline, SRS, version système, B2, B3MR1, B3R2, B4R1]
columns:
  - {key: version, label: Version de SRS, literal: true}
  - {key: baseline, label: Baseline, literal: true}
  - {key: inferred, label: Rattachement déduit}
rows:
  - [2.2.2+, B2, –]
  - [2.3.0d, B2, –]
  - [3.4.0, B3MR1, –]
  - [3.6.0, B3R2, –]
  - [4.0.0 SV2.1, B4R1, Oui]
  - [4.0.0 SV2.2, B4R1, –]
  - [4.0.0 SV3.0, B4R1, –]
doubt: L’en-tête est fusionné dans notre copie. Nous rattachons SV2.1 à la SRS 4.0.0, comme SV2.2 et SV3.0. Pour un bord en SRS 3.6.0, choisir 3.6.0 quelle que soit sa version système.
