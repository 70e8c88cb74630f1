id: ch-brake-test-note
network: ch
name: Note d’essai du frein
edition: CFF P 20000800, v40
cites: [cff-5.4:4.6.1]
keywords: [frein bon, essai de frein sans mécanicien, service technique]
paper: A5
read_back: false
ends: confirmation
notes:
  - À laisser bien en vue quand le mécanicien ne peut pas être renseigné de vive voix.
sections:
  - fields:
      - {id: train, label: Train n°, kind: code, pad: true, holds: train, required: true}
      - {id: test, label: Type d’essai, required: true}
      - {id: isolated-brakes, label: Freins paralysés}
      - {id: defects, label: Défauts ou dérangements, kind: lines}
      - {id: train-line, label: Ligne de train}
      - {id: brakes-good, label: « Frein bon », kind: yes-no, required: true}
  - use: signed
