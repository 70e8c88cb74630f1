id: ch-cab-note
network: ch
name: Note de préparation au remorquage
edition: CFF P 20000800, v40
cites: [cff-5.1:2.1.3.2, cff-5.1:2.1.3.3]
keywords: [annotation, cabine de conduite, remorquage, mise en remorque]
paper: A5
read_back: false
ends: confirmation
notes:
  - À laisser bien en vue dans la cabine 1.
  - Si le véhicule est remis en état normal sans restriction, biffer ces mentions, dater et signer.
sections:
  - fields:
      - {id: vehicle, label: Véhicule n°, kind: code}
      - {id: ready, label: Véhicule moteur prêt pour le remorquage, kind: tick, required: true}
      - {id: brakes, label: Freins, kind: choice, required: true, options: {in-service: En service, out-of-service: Hors service}}
  - use: signed
