- id: ch-unbraked-tail-and-other-brake
  when: [ch-brake-isolated-rear, ch-brake-isolated-middle]
  text: Un autre frein est paralysé en plus de celui de queue. Le rapport partiel de la queue doit être atteint avec les deux véhicules qui la précèdent, au plus.
  restriction: {condition: "Un seul véhicule non freiné en queue ; rapport partiel à recalculer avec tous les freins paralysés"}
  cites: [pct-9:12.3.4, pct-9:12.3.3]
- id: ch-e-brake-failed-and-brake-isolated
  when: [ch-e-brake-failed, ch-brake-isolated-middle]
  text: Un frein paralysé change les deux conditions de sécurité d’un train sans frein E sur une forte pente.
  restriction: {condition: "Revérifier : rapport de freinage de 75 % au moins, voitures et wagons freinés au moins aussi lourds que les véhicules moteurs", where: sur la forte pente, local: true}
  cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.1, cff-5.3:4.1.5.2]
- id: ch-e-brake-failed-and-unbraked-tail
  when: [ch-e-brake-failed, ch-brake-isolated-rear]
  unless: [ch-brake-isolated-middle]
  text: Un frein paralysé change les deux conditions de sécurité d’un train sans frein E sur une forte pente.
  restriction: {condition: "Revérifier : rapport de freinage de 75 % au moins, voitures et wagons freinés au moins aussi lourds que les véhicules moteurs", where: sur la forte pente, local: true}
  cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.1, cff-5.3:4.1.5.2]
- id: ch-e-brake-failed-and-towed
  when: [ch-e-brake-failed, ch-towed]
  text: Sur une forte pente, les véhicules moteurs remorqués comptent dans le poids à retenir. Sans frein E, une Re 460 remorquée exclut la marche à 40 km/h sur une pente B.
  restriction: {condition: "Revérifier que le train est admis, véhicules moteurs remorqués compris", where: sur la forte pente, local: true}
  cites: [cff-5.3:4.1.2, cff-5.3:4.1.3.2, cff-5.3:4.1.5.1]
- id: ch-slope-b-with-unbraked-traction-axle
  when: [ch-slope-b-at-40, ch-traction-axle-unbraked]
  text: Sur une pente B, la marche à 40 km/h sans frein E exige tous les freins des véhicules moteurs en service, et aucun bandage déplacé.
  restriction: {stop: true, where: "sur la forte pente B, sans frein E", local: true}
  cites: [cff-5.3:4.1.5.1, cff-5.3:4.1.5.2]
- id: ch-towed-on-low-battery
  when: [ch-towed-on-battery, ch-battery-low]
  text: Le remorquage sur batterie exige une tension de batterie suffisante.
  restriction: {condition: "Revérifier la batterie et la cabine ; à défaut, remorquer à l’état déclenché", where: "en remorquage avec voyageurs, sur batterie", local: false}
  doubt: Le livret ne dit pas si la batterie faible d’une seule voiture exclut ce mode.
  cites: [cff-5.1:3.2, cff-9.11:4.8]
