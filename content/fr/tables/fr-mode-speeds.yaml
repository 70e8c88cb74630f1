id: fr-mode-speeds
title: Vitesses et interdictions par mode
topic: etcs
cites: [sncf-017:202.2, sncf-017:202.3, sncf-017:202.5, sncf-017:202.6, sncf-017:301.1, ope-a:6.13, ope-a:6.14]
keywords: [vitesse maximale, mode OS, mode SR, mode SH, mode NL, Override]
columns:
  - {key: mode, label: Mode ou fonction}
  - {key: speed, label: Vitesse maximale}
  - {key: conditions, label: Conditions}
rows:
  - [OS, 30 km/h, Marche à vue]
  - [SR, 30 km/h, "Marche à vue, sauf dispense par une IE 1, 2 ou 7"]
  - [SR à contre-sens sur VUT, 70 km/h, "Marche à vue, sauf dispense par une IE 1, 2 ou 7"]
  - [Override, 30 km/h, "Pour franchir, sur autorisation, un EOA, un repère ou un signal d’arrêt"]
  - [SH, 30 km/h, En niveau 1 avec signalisation au sol. Interdit en niveau 2 et en niveau NTC]
  - [PS, —, Interdit en niveau 2 et en niveau NTC]
  - [NL, —, "En niveau 1, pour la pousse et la double traction. Interdit en niveau 2"]
notes:
  - Toute limite plus basse s’applique.
  - Les articles 303.2 et 402 prévoient aussi le mode SH en niveau 1, pour un refoulement ordonné et une rupture d’attelage.
