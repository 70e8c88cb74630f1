id: ch-order-6
network: ch
code: Ordre 6
name: Circuler en marche à vue
edition: PCT du 14.12.2025
cites: [pct-9:2.4.2, pct-9:8.1.2, pct-6:4.2.6, pct-6:4.2.7, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, marche à vue, tronçon en dérangement, commande de secours]
sections:
  - {use: head, numbers: false}
  - {use: on-sight, numbers: false}
  - {use: speed, numbers: false}
  - {use: area, numbers: false}
  - {use: examine, numbers: false}
  - {use: additional, numbers: false}
  - use: swiss-foot
supplements:
  speed: {checks: [{at_least_one: [speed-limit, speed]}]}
  boards: {use: boards}
  approach-40: {use: approach-40}
  consent: {use: consent}
