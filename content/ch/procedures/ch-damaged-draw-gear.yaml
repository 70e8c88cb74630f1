id: ch-damaged-draw-gear
title: Tampons ou attelage avariés
applies: Un véhicule à acheminer a des tampons ou un appareil de traction abîmés ou absents.
roles: [driver]
topic: formation
keywords: [tampon cassé, tampon manquant, crochet de traction, attelage cassé, appareils de choc, véhicule en queue, tourner, différer]
steps:
  release:
    warn: Un véhicule endommagé n’entre dans un train qu’une fois visité et libéré par le service technique.
    cites: [pct-5:1.4.1]
    to: tail
  tail:
    do: Placer le véhicule en queue. Sauf urgence, un seul véhicule ainsi avarié est admis.
    cites: [cff-5.1:9.1]
    to: unbraked
  unbraked:
    warn: Si son frein ne fonctionne pas, respecter aussi les conditions du véhicule non freiné en queue.
    opens: ch-unbraked-tail-vehicle
    cites: [pct-5:3.5.6]
    to: notify
  notify:
    do: Avant le départ, aviser le chef-circulation de la gare de départ que le train conduit un véhicule à placer en queue.
    who: Préparateur de train
    inform: [Chef-circulation]
    cites: [pct-5:1.4.6]
    to: damaged-end
  damaged-end:
    ask: Le côté endommagé peut-il former la queue du train ?
    cites: [cff-5.1:9.1]
    answers:
      - {label: Côté endommagé tout à l’arrière, to: at-rear}
      - {label: Impossible de le mettre à l’arrière, to: slow}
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
