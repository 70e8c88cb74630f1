id: ch-order-3
network: ch
code: Ordre 3
name: Rester à l’arrêt
edition: PCT du 14.12.2025
cites: [pct-3:6.2.5, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, immobilisation, ne pas repartir]
ends: revocation
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: remain, label: Rester à l’arrêt, kind: tick, required: true}
    restrictions:
      - {stop: true, until: jusqu’à un ordre 4 ou 1}
  - {use: additional, numbers: false}
  - use: swiss-foot
