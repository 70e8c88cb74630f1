id: ch-brake-sheet
network: ch
name: Bulletin de freinage
edition: PCT du 14.12.2025 et CFF P 20000800, v40
cites: [pct-5:3.8.1, cff-5.3:6.2.2.3, pct-10:1.1]
keywords: [données pour la conduite du train, poids-frein, catégorie de freinage, freins paralysés]
read_back: false
ends: confirmation
sections:
  - fields:
      - {id: train, label: Train n°, kind: code, pad: true, holds: train, required: true, width: 4}
      - {id: category, label: Catégorie de train et de freinage, kind: code, required: true, width: 4}
      - {id: length, label: Longueur du train, kind: number, unit: m, required: true, width: 4}
      - {id: hauled-weight, label: Charge remorquée, kind: number, unit: t, required: true, width: 4}
      - {id: brake-weight, label: Poids-frein remorqué, kind: number, unit: t, required: true, width: 4}
      - {id: vmax, label: Vitesse maximale de la charge, kind: speed, required: true, width: 4}
      - {id: accompanied, label: Train accompagné, kind: yes-no, required: true, width: 6}
      - {id: tunnel-limits, label: Limitations en tunnel, width: 6}
      - {id: dangerous-goods, label: Marchandises dangereuses, kind: yes-no, required: true, width: 6}
      - {id: dangerous-goods-position, label: Position dans le train, under: dangerous-goods, required: true, width: 6}
  - fields:
      - {id: freight, label: Train de marchandises, kind: yes-no, required: true, width: 6}
      - {id: holding-force, label: Effort de retenue, kind: number, unit: kN, under: freight, required: true, width: 6}
      - {id: vehicles, label: Nombre total de véhicules, kind: count, under: freight, required: true, width: 6}
      - {id: disc-or-composite, label: "Dont à disques (D) ou à semelles LL et K", kind: count, under: freight, required: true, width: 6}
      - id: m-brake
        label: Frein M
        kind: choice
        under: freight
        required: true
        options: {none: Aucun véhicule, some: Quelques véhicules, all: Tout le train}
  - title: Train de voyageurs
    fields:
      - {id: isolated-brakes, label: Freins paralysés, width: 6}
      - {id: changeover, label: Dispositifs d’inversion commutés, width: 6}
  - use: signed
