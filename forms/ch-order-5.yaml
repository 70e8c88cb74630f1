id: ch-order-5
network: ch
code: Ordre 5
name: Circuler à vitesse réduite
edition: PCT du 14.12.2025
cites: [pct-9:8.1.2, pct-6:4.2.6, pct-6:4.2.7, pct-10:1.1, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, réduction de vitesse, ralentissement, limitation]
sections:
  - {use: head, numbers: false}
  - use: speed
    numbers: false
    checks:
      - at_least_one: [speed-limit, speed]
  - use: area
    numbers: false
    checks:
      - at_least_one: [location, from-km, from-signal, to]
  - fields:
      - {id: boards, label: Signaux de ralentissement posés, kind: yes-no, required: true}
  - {use: additional, numbers: false}
  - use: swiss-foot
supplements:
  approach: {use: approach}
  approach-40: {use: approach-40}
  consent: {use: consent}
