id: ch-etcs-packet-44
title: Relais du paquet 44 par mode et niveau
topic: national-rules
cites: [nntr-2024:CCS-003, nntr-2016:CCS-003]
keywords: [paquet 44, P44, SIGNUM, ZUB, ETM, mode d’exploitation]
columns:
  - {key: mode, label: Mode, literal: true}
  - {key: level-0, label: Level 0}
  - {key: level-1, label: Level 1}
  - {key: level-2, label: Level 2}
rows:
  - [UN, Actif, –, –]
  - [SR, –, Coupé, Coupé]
  - [FS, –, Coupé, Coupé]
  - [OS, –, Coupé, Coupé]
  - [SH, Actif, Actif, Actif]
  - [SL, Actif, Actif, Actif]
  - [NL, Actif, Actif, Actif]
  - [NP, Actif, Actif, Actif]
  - [IS, Actif, Actif, Actif]
  - [SF, Actif, Actif, Actif]
  - [SE, –, –, –]
  - [SN, –, –, –]
  - [SB, Actif, Actif, Actif]
  - [TR, –, Coupé, Coupé]
  - [PT, –, Coupé, Coupé]
  - [RV, –, Coupé, Coupé]
notes:
  - "Actif : les paquets 44 parviennent à SIGNUM/ZUB. Coupé : ils n’y parviennent pas. Un tiret signifie sans objet."
  - Le tableau est le même en 2016 et en 2024.
