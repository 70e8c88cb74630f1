# `railrules baseline` reads this table by its column keys: see docs/national-rules.md.
id: ch-etcs-baselines
title: Versions du bord ETCS
topic: national-rules
cites: [nntr-2024:CCS-003]
keywords: [Baseline, SRS, version système, B2, B3MR1, B3R2, B4R1]
columns:
  - {key: version, label: Version de SRS, literal: true}
  - {key: baseline, label: Baseline, literal: true}
rows:
  - [2.2.2+, B2]
  - [2.3.0d, B2]
  - [3.4.0, B3MR1]
  - [3.6.0, B3R2]
  - [4.0.0 SV2.1, B4R1]
  - [4.0.0 SV2.2, B4R1]
  - [4.0.0 SV3.0, B4R1]
doubt: L’en-tête est fusionné dans notre copie. Nous rattachons les trois versions système, SV2.1 comprise, à la SRS 4.0.0.
