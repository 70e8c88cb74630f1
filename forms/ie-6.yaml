id: ie-6
network: fr
code: IE 6
name: Circuler en marche à vue
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 6, IE6, marche à vue, reconnaissance, obstacle]
sections:
  - use: head
  - use: on-sight
  - use: speed
  - use: area
  - use: examine
  - use: additional
  - use: european-foot
