id: ch-damaged-draw-gear
title: Tampons ou attelage avariés
applies: Un véhicule à acheminer a des tampons ou un appareil de traction abîmés ou absents.
roles: [driver]
topic: formation
keywords: [tampon cassé, tampon manquant, crochet de traction, attelage cassé, appareils de choc, véhicule en queue, tourner, différer, tampon qui pend]
steps:
  release:
    warn: Un véhicule endommagé n’entre dans un train qu’une fois visité et libéré par le service technique.
    cites: [pct-5:1.4.1]
    to: tail
  tail:
    do: Placer le véhicule en queue. Sauf urgence, un seul véhicule ainsi avarié est admis.
    cites: [cff-5.1:9.1]
    to: notify
  notify:
    do: Avant le départ, aviser le chef-circulation de la gare de départ que le train conduit un véhicule à placer en queue.
    who: Préparateur de train
    inform: [Chef-circulation]
    cites: [pct-5:1.4.6]
    to: damaged-end
  damaged-end:
    ask: Le côté endommagé peut-il former la queue du train, et le frein du véhicule fonctionne-t-il ?
    cites: [cff-5.1:9.1, pct-5:3.5.6]
    answers:
      - {label: "Côté endommagé tout à l’arrière, véhicule freiné", to: at-rear}
      - {label: "Impossible de le mettre à l’arrière, véhicule freiné", to: slow}
      - {label: "Véhicule non freiné, côté endommagé tout à l’arrière", to: unbraked}
      - {label: "Véhicule non freiné, impossible de mettre ce côté à l’arrière", to: unbraked-slow}
  unbraked-slow:
    warn: Circuler à 60 km/h au plus.
    restriction: {vmax_kmh: 60, until: jusqu’à ce que le véhicule avarié soit tourné ou différé}
    cites: [cff-5.1:9.1]
    to: unbraked-turn
  unbraked-turn:
    do: Tourner ou différer le véhicule dès que l’occasion se présente.
    cites: [cff-5.1:9.1]
    to: unbraked
  unbraked:
    outcome: Vérifier que ce véhicule est admis en queue du train.
    opens: ch-unbraked-tail-vehicle
    required: true
    enter_at: line
    cites: [pct-5:3.5.6]
  at-rear:
    outcome: Acheminer le véhicule, côté endommagé à l’arrière.
    cites: [cff-5.1:9.1]
  slow:
    warn: Circuler à 60 km/h au plus.
    restriction: {vmax_kmh: 60, until: jusqu’à ce que le véhicule avarié soit tourné ou différé}
    cites: [cff-5.1:9.1]
    to: turn
  turn:
    outcome: Tourner ou différer le véhicule dès que l’occasion se présente.
    cites: [cff-5.1:9.1]
