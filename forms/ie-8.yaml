id: ie-8
network: fr
code: IE 8
name: Franchir des passages à niveau en dérangement
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 8, IE8, PN, barrières, raté de fermeture]
sections:
  - use: head
  - use: defective-crossing
  - use: area
  - use: stop-before-crossing
  - use: additional
  - use: european-foot
