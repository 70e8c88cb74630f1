id: ch-order-4
network: ch
code: Ordre 4
name: Supprimer un ordre
edition: PCT du 14.12.2025
cites: [pct-3:6.2.5, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, suppression, annulation, révoquer, lever un ordre]
ends: confirmation
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: revoked, label: Identification unique de l’ordre supprimé, kind: code, holds: revoked, required: true}
  - {use: additional, numbers: false}
  - use: swiss-foot
