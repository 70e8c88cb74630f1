id: ch-steep-slope-weights
title: "Fortes pentes : poids admis sans frein E"
topic: brakes
cites: [cff-5.3:4.1.2]
keywords: [forte pente, véhicules moteurs remorqués, train de locomotives, frein électrique, Re 460, Am 843]
columns:
  - {key: unit, label: Véhicule en service avec frein E}
  - {key: locomotives, label: Train de locomotives, literal: true}
  - {key: others, label: Autre train, literal: true}
rows:
  - ["Re 420, Re 450, Re 460", 420 t, 210 t]
  - ["RBDe 560 DO ; SOB : BDe 576, RBDe 561 ou 566", 210 t, 120 t]
  - [Re 460 avec la moitié de son frein E, 90 t, 90 t]
  - [Am 843, 90 t, 90 t]
notes:
  - Les valeurs sont le poids total maximal des véhicules moteurs remorqués ou en service sans frein E.
doubt: "La ligne de la Re 460 avec la moitié de son frein E ne se lit pas avec certitude : la limite la plus basse, 90 t, est retenue."
