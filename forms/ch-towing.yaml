id: ch-towing
network: ch
name: Transfert du véhicule moteur remorqué
edition: CFF P 20000800, v40
cites: [cff-5.1:2, cff-5.1:2.1.3.1, cff-5.1:2.1.3.3]
keywords: [remorquage, locomotive froide, mise en remorque, véhicule avarié]
poster: true
read_back: false
ends: confirmation
notes:
  - Un exemplaire de chaque côté du véhicule. Les retirer à la fin du remorquage.
sections:
  - fields:
      - {id: vehicle, label: Véhicule n°, kind: code, required: true}
      - {id: vmax, label: Vitesse maximale en cas d’avarie, kind: speed, width: 6}
      - {id: brake-weight, label: Poids-frein à compter, kind: number, unit: t, required: true, width: 6}
  - title: Observations
    fields:
      - {id: composite-blocks, label: « Semelles de frein en matière composite », kind: tick}
      - {id: brake-unusable, label: "Frein inutilisable : ne pas le mettre en service", kind: tick}
      - {id: remarks, label: Autres observations, kind: lines}
  - use: signed
