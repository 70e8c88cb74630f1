# The brake-ratio calculator reads `step`.
id: ch-brake-category-steps
title: Échelons des catégories A et D
topic: brakes
cites: [pct-5:3.7.2]
keywords: [catégorie de freinage, rapport de freinage, échelon]
columns:
  - {key: step, label: Catégorie de freinage (%), literal: true}
rows: [[115], [105], [95], [85], [80], [75], [70], [65], [60], [50]]
notes: [Prendre le plus haut échelon que le rapport de freinage atteint.]
doubt: Les PCT ne donnent que la plage, de 50 à 115 %. Les échelons viennent de l’article « Bremsreihe » de Wikipédia en allemand, qui cite l’édition 2020. Le RADN fait foi.
