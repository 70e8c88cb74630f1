id: ch-order-9
network: ch
code: Ordre 9
name: Circuler avec une restriction d’alimentation
edition: PCT du 14.12.2025
cites: [pct-9:9.1.2, pct-6:4.3.5, pct-3:6.2.2, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, pantographes abaissés, ligne de contact, caténaire]
notes:
  - Le mécanicien de tête retransmet cet ordre, à protocoler, au reste du personnel roulant concerné.
sections:
  - {use: head, numbers: false}
  - {use: power-restriction, numbers: false}
  - {use: area, numbers: false}
  - {use: power-measures, numbers: false}
  - {use: additional, numbers: false}
  - use: swiss-foot
supplements:
  pantograph-signals:
    fields:
      - {id: pantograph-signals, label: "Instruction complémentaire : signaux de manœuvre de pantographes posés", kind: yes-no, required: true}
