id: ch-loco-notice
network: ch
name: Avis au personnel des locomotives
edition: CFF P 20000800, v40
cites: [cff-5.4:2.3]
keywords: [restriction d’utilisation, défaut, cabine de conduite, vitesse réduite]
paper: A5
read_back: false
ends: confirmation
notes:
  - À placer dans les cabines de conduite. Inutile si les systèmes de bord annoncent déjà le dérangement au mécanicien.
sections:
  - fields:
      - {id: vehicle, label: Véhicule n°, kind: code, required: true}
      - {id: defect, label: Défaut, kind: lines}
      - {id: vmax, label: Vitesse maximale, kind: speed}
      - {id: restrictions, label: Autres restrictions à respecter, kind: lines}
    checks:
      - at_least_one: [vmax, restrictions]
  - use: signed
