id: ie-9
network: fr
code: IE 9
name: Circuler avec une restriction d’alimentation
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 9, IE9, caténaire, baissez panto, coupez courant, disjoncteur]
sections:
  - use: head
  - use: power-restriction
  - use: area
  - use: power-measures
  - use: additional
  - use: european-foot
