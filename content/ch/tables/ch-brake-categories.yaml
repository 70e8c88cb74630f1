# The brake-ratio calculator picks rows by `code`, and reads the start of `ratio`.
id: ch-brake-categories
title: Catégories de freinage et saisie ETCS
topic: brakes
cites: [cff-5.3:5.4, cff-5.3:5.1]
keywords: [rapport de freinage, catégorie de train, données de train, DMI, LEA, ZUB, PASS 3, TILT 6, FP 3]
columns:
  - {key: formation, label: Formation}
  - {key: ratio, label: Rapport de freinage (%), literal: true}
  - {key: category, label: Catégorie (LEA), literal: true}
  - {key: vmax, label: vmax (km/h), literal: true}
  - {key: etcs, label: Catégorie ETCS, literal: true}
  - {key: axle_load, label: Charge par essieu (t), literal: true}
  - {key: line_category, label: Catégorie de ligne, literal: true}
  - {key: code, label: Code, literal: true, hidden: true}
rows:
  - [Train pendulaire, "> 179", N 180, 200, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 150 – 179, N 150, 200, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 135 – 149, R 135, 200, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 125 – 134, R 125, 160, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 115 – 124, R 115, 160, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 105 – 114, R 105, 160, TILT 6 / PASS 3, 18, B2, tilting]
  - [Train pendulaire, 50 – 104, A 50 – A 95, 120, TILT 6 / PASS 3, 18, B2, tilting]
  - [Rame ou train de voyageurs, "> 149", R 150, 230, PASS 3, 20, C3, passenger]
  - [Rame ou train de voyageurs, 135 – 149, R 135, 200, PASS 3, 20, C3, passenger]
  - [Rame ou train de voyageurs, 125 – 134, R 125, 160, PASS 3, 20, C3, passenger]
  - [Rame ou train de voyageurs, 115 – 124, R 115, 160, PASS 3, 20, C3, passenger]
  - [Rame ou train de voyageurs, 105 – 114, R 105, 160, PASS 3, 20, C3, passenger]
  - [Rame ou train de voyageurs, 50 – 104, A 50 – A 95, 120, PASS 3, 20, C3, passenger]
  - [Marchandises A, ≥ 50, A 50 – A 115, 120, FP 3, 20, C3, freight-a]
  - [Marchandises D, ≥ 50, D 50 – D 115, 100, FP 3, 22.5, D3, freight-d]
  - [Train de locomotives, "> 114", R 115, 125, PASS 3, 20, C3, locomotive]
  - [Train de locomotives, 105 – 114, R 105, 125, PASS 3, 20, C3, locomotive]
notes:
  - Saisir toujours le maximum que le train atteint, même si le RADN prévoit moins pour la ligne.
  - La charge par essieu à saisir est celle du tableau, non la charge réelle.
  - "Train pendulaire : TILT 6, ou PASS 3 quand l’inclinaison est désactivée."
  - La catégorie se saisit dans le LEA sur les véhicules en baseline 3, pour rouler d’après les signaux extérieurs.
  - Le rapport vient de la commande du véhicule ou du livret de matériel roulant (R, R + EP, R + E, R + Mg). Ce livret donne aussi les saisies propres au véhicule.
  - Les wagons-poste Z 571 - 590 comptent avec les trains de voyageurs.
  - "Marchandises D : charge remorquée avec un poids par essieu de 20 t à 22,5 t."
doubt: Le tableau n’a aucune ligne sous 50 %, ni sous 105 % pour un train de locomotives. Le calculateur ne donne alors pas de catégorie.
