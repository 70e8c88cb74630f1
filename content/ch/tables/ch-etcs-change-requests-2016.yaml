id: ch-etcs-change-requests-2016
title: Change Requests par version (2016)
topic: national-rules
cites: [nntr-2016:CCS-008]
keywords: [Change Request, CR, SRS, CR 919]
columns:
  - {key: requests, label: Change Requests, literal: true}
  - {key: versions, label: Versions retenues, literal: true}
  - {key: crosses, label: Croix dans la source, literal: true}
rows:
  - ["16, 34, 35, 46, 50, 55, 63, 88, 91, 94, 95, 102, 115, 138, 143, 144, 154, 155, 197, 209, 218, 223, 226, 231, 248, 252, 253, 268, 375, 379, 387, 389, 396, 398, 417, 419, 421, 436, 441, 445, 449, 454, 458, 460, 470, 476, 477, 499, 500, 512, 525, 532, 556, 600, 616, 620, 645, 688, 744, 781, 787, 788, 796", "2.2.2+, 2.3.0d", 1]
  - ["336, 907, 917, 919, 1019", "2.2.2+, 2.3.0d", 2]
doubt: "Notre copie a perdu les colonnes des croix : les versions visées par chaque groupe de CR ne se lisent pas avec certitude. La longue liste n’a qu’une croix pour deux versions : par prudence, elle est exigée des deux."
