# `railrules baseline` reads this table by its column keys: see docs/national-rules.md.
id: ch-etcs-rules-by-baseline
title: Règles nationales 2024 par version
topic: national-rules
cites:
  - nntr-2024:CCS-003
  - nntr-2024:CCS-006
  - nntr-2024:CCS-007
  - nntr-2024:CCS-008
  - nntr-2024:CCS-011
  - nntr-2024:CCS-016
  - nntr-2024:CCS-019
  - nntr-2024:CCS-022
  - nntr-2024:CCS-023
  - nntr-2024:CCS-024
  - nntr-2024:CCS-026
  - nntr-2024:CCS-032
  - nntr-2024:CCS-033
  - nntr-2024:CCS-034
  - nntr-2024:CCS-038
keywords: [NNTR, RTNN, NNTV, Baseline, applicabilité, ligne frontalière, L1 LS, exemption]
columns:
  - {key: rule, label: Règle, literal: true}
  - {key: versions, label: Versions visées, literal: true}
  - {key: scope, label: Portée particulière}
  - {key: border-exemption, label: Exemption frontalière L1 LS}
rows:
  - [CCS-003, "2.2.2+, 2.3.0d", Tant que le véhicule a aussi SIGNUM et ZUB., –]
  - [CCS-006, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2", –, Règle facultative.]
  - [CCS-007, "2.2.2+, 2.3.0d", –, –]
  - [CCS-008, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0", –, –]
  - [CCS-011, "3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", –, "Dispense possible, si le gestionnaire d’infrastructure concerné la confirme."]
  - [CCS-016, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", –, Règle facultative.]
  - [CCS-019, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", "Une permission, non une obligation.", –]
  - [CCS-022, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", Véhicules à une seule cabine pour les deux sens., Règle facultative.]
  - [CCS-023, "2.2.2+, 2.3.0d", –, –]
  - [CCS-024, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", –, –]
  - [CCS-026, "3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", –, "Dispense possible, si le gestionnaire d’infrastructure concerné la confirme."]
  - [CCS-032, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", –, –]
  - [CCS-033, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0, 4.0.0 SV2.1, 4.0.0 SV2.2, 4.0.0 SV3.0", Engins moteurs de manœuvre., –]
  - [CCS-034, "2.2.2+, 2.3.0d", –, –]
  - [CCS-038, "2.2.2+, 2.3.0d, 3.4.0, 3.6.0", –, Règle facultative.]
notes:
  - L’exemption frontalière ne vaut que pour un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS.
