id: ch-horn-restrictions
title: Restrictions selon la panne du sifflet
topic: vehicle
cites: [cff-9.11:9.1]
keywords: [sifflet, typhon, ton grave, ton aigu, marche à vue]
columns:
  - {key: failure, label: Panne}
  - {key: restriction, label: Restriction}
rows:
  - ["Le sifflet, ou les deux tons du typhon", Marche à vue]
  - [Un seul ton du typhon, 160 km/h]
