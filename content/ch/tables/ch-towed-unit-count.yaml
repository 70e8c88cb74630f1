id: ch-towed-unit-count
title: Nombre de véhicules moteurs remorqués
topic: formation
cites: [cff-5.1:2.2.2]
keywords: [remorquage, essieux, catégorie de train, train de locomotives]
columns:
  - {key: category, label: Catégorie de train}
  - {key: maximum, label: Maximum remorqué}
rows:
  - [Catégorie R, 1 véhicule moteur]
  - [Catégorie A ou D, 20 essieux]
  - [Train de locomotives, 30 essieux]
