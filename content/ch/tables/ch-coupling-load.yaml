# The coupling-load calculator reads the last number of `gradient`, and `load`.
id: ch-coupling-load
title: Charge des attelages selon la rampe
topic: formation
cites: [cff-5.1:10.2, cff-5.1:10.2.1]
keywords: [attelage, charge maximale, charge remorquée, rampe, déclivité, 6/10]
columns:
  - {key: gradient, label: Rampe (‰), literal: true}
  - {key: load, label: Charge maximale (t), literal: true}
rows:
  - [0 – 12, 2500]
  - [14, 2200]
  - [16, 2100]
  - [18, 1900]
  - [20, 1700]
  - [22, 1600]
  - [24, 1500]
  - [26, 1400]
  - [28, 1300]
  - [30, 1200]
  - [32, 1150]
  - [34, 1100]
  - [36, 1050]
  - [38, 1000]
  - [40, 950]
  - [45, 850]
  - [50, 800]
notes:
  - "Trains de voyageurs : 2000 t au plus."
  - "Véhicule moteur marqué « 6/10 » sur son tableau des charges normales : 1200 t au plus, et pas plus de 60 % de la plus haute charge des attelages."
doubt: Le texte ne règle pas le cas d’une rampe située entre deux lignes. Par prudence, le calculateur prend la ligne de la rampe plus forte.
