id: ch-terms-weights
title: "Définitions : poids et charges"
topic: formation
cites: [pct-1:2.5.2]
keywords: [terme, signification, tonnage, Definition, Achslast, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Tare, "Poids du véhicule vide, en tonnes."]
  - [Poids total, "Véhicule plus chargement, en tonnes."]
  - [Poids par essieu, "Poids total ÷ nombre d’essieux, en tonnes."]
  - [Poids par mètre courant, "Poids du véhicule ÷ sa longueur, en tonnes par mètre."]
  - [Poids du train, "Charge remorquée plus véhicules moteurs en service, en tonnes."]
  - [Charge remorquée, "Poids total de tout ce qui est remorqué, véhicules moteurs compris, en tonnes."]
  - [Charge normale, Ce qu’un véhicule moteur a le droit de remorquer sur un tronçon donné.]
  - [Charge des attelages, Charge remorquée que permet la résistance des attelages.]
  - [Charge de pousse, Charge que permettent les efforts de poussée fixés par le gestionnaire de l’infrastructure.]
