id: ie-3
network: fr
code: IE 3
name: Rester à l’arrêt
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 3, IE3, immobilisation, ne pas repartir, fin de mission, effacer la MA]
ends: revocation
sections:
  - use: head
  - fields:
      - {id: remain, number: "3.10", label: Rester à l’arrêt, kind: tick}
      - {id: end-of-mission, number: "3.15", label: Effectuer une fin de mission, kind: tick}
      - {id: delete-ma, number: "3.20", label: Effacer l’autorisation de mouvement (MA), kind: tick}
    checks:
      - at_least_one: [remain, end-of-mission, delete-ma]
    restrictions:
      - {stop: true, until: "jusqu’à une IE 4, 1, 2 ou 7"}
  - use: additional
  - use: european-foot
