id: ch-catenary-off-over-vehicles
title: Véhicules sous une ligne à déclencher
applies: La ligne de contact doit être déclenchée là où des véhicules stationnent, ou un véhicule en position « Parc » y est repris.
roles: [driver, signaller]
topic: shunting
keywords: [caténaire, couper le courant, hors tension, sectionnement, position Parc, court-circuit, signal d’arrêt, véhicule enclenché, couper la caténaire au-dessus d’une rame enclenchée]
steps:
  task:
    ask: Quelle est la situation ?
    cites: [cff-4.2:1]
    answers:
      - {label: "La ligne de contact doit être déclenchée, ou l’est déjà", to: vehicles-first}
      - {label: Un véhicule moteur doit être repris depuis la position « Parc », to: take-over}
  vehicles-first:
    do: Déclencher les véhicules enclenchés de la zone, avant de déclencher la ligne de contact.
    cites: [cff-4.2:1]
    to: partly
  partly:
    ask: Reste-t-il un véhicule moteur enclenché sous la zone, même en partie ?
    cites: [cff-4.2:1]
    answers:
      - {label: Aucun, to: clear}
      - {label: "Un véhicule, qui peut être déclenché", to: switch-off}
      - {label: "Un véhicule, impossible à déclencher", to: stop-signals}
  switch-off:
    do: Déclencher aussi ce véhicule moteur.
    cites: [cff-4.2:1]
    to: clear
  clear:
    outcome: Plus aucun véhicule enclenché ne s’oppose au déclenchement de la ligne de contact.
    cites: [cff-4.2:1]
  stop-signals:
    outcome: Poser des signaux « arrêt ».
    doubt: Le livret ne précise pas où poser ces signaux.
    cites: [cff-4.2:1]
  take-over:
    outcome: Ne reprendre le véhicule qu’une fois la ligne de contact enclenchée au-dessus des véhicules moteurs.
    details:
      - Un pantographe levé dans la zone déclenchée provoquerait un court-circuit.
    cites: [cff-4.2:1]
