id: ie-4
network: fr
code: IE 4
name: Révoquer une instruction
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 4, IE4, révocation, annuler, annulation, lever un ordre]
ends: confirmation
sections:
  - use: head
  - fields:
      - {id: revoked, label: Identification unique de l’instruction révoquée, kind: code, holds: revoked, required: true}
  - use: additional
  - use: european-foot
