id: ch-order-1
network: ch
code: Ordre 1
name: Franchir un signal à l’arrêt
edition: PCT du 14.12.2025
cites: [pct-9:2.4.3, pct-9:2.2.1, pct-9:3.1, pct-3:6.2.5, pct-10:2.1, pct-3:4.2.1, pct-3:8.3]
keywords: [ordre à protocoler, formulaire d’ordre, franchissement, signal fermé, signal éteint, assentiment]
revokes: [ch-order-3]
notes:
  - La dispense de marche à vue n’est possible qu’à partir du deuxième convoi, et si les prescriptions du gestionnaire de l’infrastructure la prévoient.
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: pass, label: Franchir le ou les signaux à l’arrêt, kind: tick, required: true}
      - {id: first-signal, label: Signal, kind: code, under: pass, required: true, width: 4, hint: "Le premier, s’il y en a plusieurs"}
      - {id: last-signal, label: Dernier signal, kind: code, under: pass, width: 4, hint: S’il y en a plusieurs}
      - {id: track, label: Par la voie, kind: code, under: pass, width: 4, hint: Sur un tronçon à plusieurs voies}
  - use: exemption
    numbers: false
    restrictions:
      - {unless: exempt, on_sight: true, where_from: [first-signal, last-signal], until: jusqu’au signal principal suivant}
  - {use: speed, numbers: false}
  - {use: area, numbers: false}
  - {use: additional, numbers: false}
  - use: swiss-foot
