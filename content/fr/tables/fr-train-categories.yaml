id: fr-train-categories
title: Catégories de train ETCS
topic: etcs
cites: [ope-a:9]
keywords: [PASS, TILT, FP, FG, insuffisance de dévers, catégorie à saisir]
doubt: La copie consultée a perdu les cellules fusionnées et ne donne pas d’unité. Le type de train et le régime de frein sont repris de la ligne précédente.
columns:
  - {key: category, label: Catégorie, literal: true}
  - {key: train, label: Type de train}
  - {key: brake, label: Frein, literal: true}
  - {key: cant, label: Insuffisance de dévers, literal: true}
rows:
  - [PASS 1, Voyageurs, P, 80]
  - [PASS 2, Voyageurs, P, 130]
  - [PASS 3, Voyageurs, P, 150]
  - [TILT 1, Voyageurs pendulaire, P, 165]
  - [TILT 2, Voyageurs pendulaire, P, 180]
  - [TILT 3, Voyageurs pendulaire, P, 210]
  - [TILT 4, Voyageurs pendulaire, P, 225]
  - [TILT 5, Voyageurs pendulaire, P, 245]
  - [TILT 6, Voyageurs pendulaire, P, 275]
  - [TILT 7, Voyageurs pendulaire, P, 300]
  - [FP 1, Fret, P, 80]
  - [FP 2, Fret, P, 100]
  - [FP 3, Fret, P, 130]
  - [FP 4, Fret, P, 150]
  - [FG 1, Fret, G, 80]
  - [FG 2, Fret, G, 100]
  - [FG 3, Fret, G, 130]
  - [FG 4, Fret, G, 150]
