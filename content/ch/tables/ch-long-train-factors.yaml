# The brake-ratio calculator reads the last number of `length`, and `factor`.
id: ch-long-train-factors
title: Poids-frein des longs trains de marchandises
topic: brakes
cites: [pct-5:3.4.1]
keywords: [facteur de réduction, longueur, poids-frein, marchandises]
columns:
  - {key: length, label: Longueur remorquée (m), literal: true}
  - {key: factor, label: Facteur, literal: true}
rows:
  - [0 – 500, 1]
  - [501 – 600, 0.95]
  - [601 – 700, 0.90]
  - [701 – 800, 0.85]
  - ["> 800", 0.8]
notes: [Le facteur s’applique au poids-frein de chaque véhicule en position R ou V.]
