id: ie-4
network: fr
code: IE 4
name: Annuler une instruction
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 4, IE4, révocation, révoquer, annulation, lever un ordre]
ends: confirmation
sections:
  - use: head
  - use: revocation
  - use: additional
  - use: european-foot
