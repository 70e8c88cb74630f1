id: ch-etcs-train-categories-2016
title: Catégories de train et données ETCS (2016)
topic: national-rules
cites: [nntr-2016:CCS-024]
keywords: [catégorie de train, NC_TRAIN, M_AXLELOAD, V_MAXTRAIN, PASS 3, TILT, FP, FG, poids par essieu]
columns:
  - {key: category, label: Catégorie suisse, literal: true}
  - {key: label, label: Label (Baseline 3), literal: true}
  - {key: nc-train, label: NC_TRAIN (SRS 2.3.0d), literal: true}
  - {key: axle-load, label: M_AXLELOAD en t (SRS 2.3.0d), literal: true}
  - {key: axle-category, label: Poids par essieu (Baseline 3), literal: true}
  - {key: vmax, label: V_MAXTRAIN en km/h, literal: true}
rows:
  - [N, TILT 7, 000 x001 0000 0000, "17,5 ; 18", "B1, B2", "≤ 250"]
  - [N, TILT 6, 000 x000 0000 0001, "17,5 ; 18", "B1, B2", "≤ 250"]
  - [N ≤ 17 t, TILT 7, 000 x001 0000 0000, "≤ 17", "A, HS17", "≤ 250"]
  - [N ≤ 17 t, TILT 6, 000 x000 0000 0001, "≤ 17", "A, HS17", "≤ 250"]
  - [W, TILT 5, 001 x000 0000 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [W, TILT 4, 000 x000 1000 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [W, TILT 3, 010 x000 0000 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R, TILT 2, 000 x000 0100 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R, TILT 1, 000 x000 0010 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R, PASS 3, 000 x000 0001 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R, FG 4, 000 0x00 0001 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R, FP 4, 000 00x0 0001 0000, "≤ 20", "≤ C4", "≤ 200"]
  - [R ≤ 18 t, TILT 2, 000 x000 0100 0000, "≤ 18", "≤ B2", "≤ 250"]
  - [R ≤ 18 t, TILT 1, 000 x000 0010 0000, "≤ 18", "≤ B2", "≤ 250"]
  - [R ≤ 18 t, PASS 3, 000 x000 0001 0000, "≤ 18", "≤ B2", "≤ 250"]
  - [A, FG 3, 000 0x00 0000 1000, "≤ 20", "≤ C4", "≤ 140"]
  - [A, FP 3, 000 00x0 0000 1000, "≤ 20", "≤ C4", "≤ 140"]
  - [A, –, 000 0000 0000 0000, "≤ 20", "≤ C4", "≤ 140"]
  - [D, FG 4, 000 0x00 0001 0000, "> 20 ; ≤ 22,5", "D2, D3, D4, D4xL", "≤ 100"]
  - [D, FP 4, 000 00x0 0001 0000, "> 20 ; ≤ 22,5", "D2, D3, D4, D4xL", "≤ 100"]
  - [D, FG 3, 000 0x00 0000 1000, "> 20 ; ≤ 22,5", "D2, D3, D4, D4xL", "≤ 100"]
  - [D, FP 3, 000 00x0 0000 1000, "> 20 ; ≤ 22,5", "D2, D3, D4, D4xL", "≤ 100"]
  - [D, –, 000 0000 0000 0000, "> 20 ; ≤ 22,5", "D2, D3, D4, D4xL", "≤ 100"]
  - [E, FG 4, 000 0x00 0001 0000, "> 22,5", "E4, E5", "≤ 60"]
  - [E, FP 4, 000 00x0 0001 0000, "> 22,5", "E4, E5", "≤ 60"]
  - [E, FG 3, 000 0x00 0000 1000, "> 22,5", "E4, E5", "≤ 60"]
  - [E, FP 3, 000 00x0 0000 1000, "> 22,5", "E4, E5", "≤ 60"]
  - [E, –, 000 0000 0000 0000, "> 22,5", "E4, E5", "≤ 60"]
notes:
  - V_MAXTRAIN ne doit suivre ce tableau que pour les tronçons Mattstetten – Rothrist et Soleure – Wanzwil.
  - Un x vaut 0 ou 1 ; en Baseline 3, il vaut 1.
  - En N et N ≤ 17 t, M_AXLELOAD d’un train pendulaire se décide d’après les courses d’homologation, avec le gestionnaire du système ETCS Suisse.
  - La valeur 000 0000 0000 0000, sans label, est réservée aux bords en SRS 2.2.2+.
  - "En service normal, il est interdit de combiner 000 x001 0000 0000 avec M_AXLELOAD ≤ 16 t (catégorie A de poids par essieu) : certaines sections de la plage de vitesse étendue donnent alors des survitesses d’essai."
  - 000 1000 0000 0000 donne le profil de vitesse à 275 mm d’insuffisance de dévers.
  - 000 0100 000x 0000 et 000 0010 000x 0000 donnent le profil à 150 mm d’insuffisance de dévers, avec 160 km/h au plus. M_AXLELOAD le limite encore.
  - Toute autre valeur de NC_TRAIN demande de voir avec le gestionnaire du système ETCS Suisse quelle surveillance en résulte, et si elle est acceptable.
  - "Pour un train de marchandises, choisir un label FP : le calcul de freinage suisse repose sur la position P. Les labels FG ne doivent normalement pas servir."
