id: ch-door-label
network: ch
name: Porte inutilisable
edition: CFF P 20000800, v40
cites: [cff-9.11:6.1]
keywords: [étiquette, porte isolée, porte avariée, porte condamnée]
paper: A5
poster: true
read_back: false
ends: confirmation
notes:
  - Une étiquette par porte isolée. Pousser et tirer la porte pour s’assurer qu’elle reste fermée.
  - Sur l’étiquette officielle, le motif se coche dans une liste dont nous ne disposons pas.
sections:
  - fields:
      - {id: vehicle, label: Véhicule n°, kind: code, width: 6}
      - {id: door, label: Porte, kind: code, width: 6}
      - {id: reason, label: Motif de l’isolement, kind: lines, required: true}
  - use: signed
