id: ch-order-8
network: ch
code: Ordre 8
name: Franchir des passages à niveau en dérangement
edition: PCT du 14.12.2025
cites: [pct-9:7.1.3, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, PN, barrières, PN hors service]
sections:
  - {use: head, numbers: false}
  - {use: defective-crossing, numbers: false}
  - {use: area, numbers: false}
  - {use: stop-before-crossing, numbers: false}
  - {use: additional, numbers: false}
  - use: swiss-foot
