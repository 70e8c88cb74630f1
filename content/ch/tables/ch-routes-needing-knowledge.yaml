id: ch-routes-needing-knowledge
title: Lignes et gares à connaître même en perturbation
topic: general
cites: [cff-13.2:2.1]
keywords: [connaissance de ligne, détournement, lignes interdites, NBS, GBT, LBT, CBT]
columns:
  - {key: place, label: Ligne ou gare, literal: true}
  - {key: kind, label: Genre}
rows:
  - [Basel PB / Basel RB – Basel Bad. Bf., Ligne]
  - [Bern – NBS – Rothrist, Ligne]
  - [Emmenbrücke – Beinwil – Lenzburg, Ligne]
  - [Erstfeld – Göschenen – Biasca, Ligne]
  - [Frutigen – Kandersteg – Brig, Ligne]
  - [Giubiasco/San Antonino – CBT – Vezia, Ligne]
  - [Hinwil – Bäretswil – Bauma, Ligne]
  - [Konstanz, Gare]
  - [Langenthal – Huttwil – Wolhusen, Ligne]
  - [Lausanne – Villeneuve, Ligne]
  - [Olten RB, Gare]
  - [Pfäffikon SZ – Samstagern – Arth-Goldau, Ligne]
  - [Ramsei – Sumiswald – Huttwil, Ligne]
  - [Reichenbach – LBT – Visp, Ligne]
  - [Rynächt – GBT – Pollegio, Ligne]
  - [Solothurn – Burgdorf, Ligne]
  - [Solothurn – Gänsbrunnen – Moutier, Ligne]
  - [Solothurn – NBS – Rothrist, Ligne]
  - [Wädenswil – Samstagern, Ligne]
notes:
  - Sans connaissances suffisantes, ces lignes et gares restent interdites même si l’exploitation est perturbée.
  - "NBS : ligne Rail 2000."
