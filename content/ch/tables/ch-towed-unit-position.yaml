id: ch-towed-unit-position
title: Place d’un véhicule moteur remorqué
topic: formation
cites: [cff-5.1:2.2.1]
keywords: [classement, remorquage, tracteur, automotrice, locomotive]
columns:
  - {key: vehicle, label: Véhicule}
  - {key: position, label: Place dans le train}
rows:
  - [Automotrice, Libre]
  - [Véhicule de plus de 90 t, Derrière la locomotive de tête]
  - [Véhicule de 90 t au plus, Si possible derrière la locomotive de tête]
  - [Tracteur de plus de 20 t, Libre]
notes: ["Dans un train de locomotives, la place est toujours libre."]
