# `railrules baseline` reads this table by its column keys: see docs/national-rules.md.
id: ch-etcs-change-requests
title: Change Requests par version
topic: national-rules
cites: [nntr-2024:CCS-008]
keywords: [Change Request, CR, SRS, Baseline]
columns:
  - {key: requests, label: Change Requests, literal: true}
  - {key: versions, label: Versions retenues, literal: true}
  - {key: crosses, label: Croix dans la source, literal: true}
rows:
  - ["16, 34, 35, 46, 50, 55, 63, 88, 91, 94, 95, 102, 115, 138, 143, 144, 154, 155, 197, 209, 218, 223, 226, 231, 248, 252, 253, 268, 375, 379, 387, 389, 396, 398, 417, 419, 421, 436, 441, 445, 449, 454, 458, 460, 470, 476, 477, 499, 500, 512, 525, 532, 556, 600, 616, 620, 645, 688, 744, 781, 787, 788, 796", "2.2.2+, 2.3.0d", 1]
  - ["336, 907, 917, 1019", "2.2.2+, 2.3.0d", 2]
  - [1091, "3.4.0, 3.6.0", 1]
  - ["782, 1263, 1306, 1312, 1326, 1376, 1382, 1414", "3.4.0, 3.6.0", 2]
doubt: "Notre copie a perdu les colonnes des croix : les versions visées par chaque groupe de CR ne se lisent pas avec certitude. Nous rattachons à la Baseline 2 les deux groupes déjà présents en 2016, et à la Baseline 3 les deux autres, d’après la liste des modifications de 2024. Un groupe qui n’a qu’une croix est exigé, par prudence, des deux versions possibles. Vérifier dans l’original ou auprès du gestionnaire du système ETCS Suisse."
