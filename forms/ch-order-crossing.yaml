id: ch-order-crossing
network: ch
code: Ordres 41–44
name: Ordre de croisement et de dépassement
edition: PCT du 14.12.2025
cites: [pct-10:2.1, pct-15:1.3.2, pct-15:1.4.1, pct-15:1.4.4, pct-15:1.5, pct-3:4.2.1]
keywords: [ordre à protocoler, croisement, dépassement, ligne sans block, ordre 41, ordre 42, ordre 43, ordre 44]
notes:
  - Les PCT donnent les numéros 41 à 44. Le modèle officiel manque dans notre copie, et les cases sont les nôtres.
  - En cas de changement de croisement, le convoi qui croisera au-delà de la gare initiale n’est avisé qu’après celui de sens inverse.
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: crossing, number: "41", label: Croisement exceptionnel ou facultatif, kind: tick, width: 6}
      - {id: overtaking, number: "42", label: Dépassement extraordinaire ou facultatif, kind: tick, width: 6}
      - {id: dropped, number: "43", label: Suppression d’un croisement ou d’un dépassement, kind: tick, width: 6}
      - {id: moved, number: "44", label: Changement de croisement, kind: tick, width: 6}
    checks:
      - at_least_one: [crossing, overtaking, dropped, moved]
      - at_most_one: [crossing, overtaking, dropped, moved]
  - fields:
      - {id: other-train, label: Avec le convoi n°, kind: code, pad: true, required: true, momentary: true, width: 4}
      - {id: station, label: En gare de, place: any, required: true, width: 4}
      - {id: first-station, label: Au lieu de la gare de, place: any, under: moved, required: true, width: 4}
    restrictions:
      - {when: crossing, condition: Attendre le convoi de sens inverse, where_from: [other-train, station], until: jusqu’à son arrivée intégrale}
      - {when: moved, condition: Attendre le convoi de sens inverse, where_from: [other-train, station], until: jusqu’à son arrivée intégrale}
  - {use: additional, numbers: false}
  - use: swiss-foot
