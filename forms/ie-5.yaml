id: ie-5
network: fr
code: IE 5
name: Circuler avec une limitation de vitesse
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2]
keywords: [instruction européenne 5, IE5, ralentissement, LTV, réduction de vitesse]
sections:
  - use: head
  - use: speed
    checks:
      - at_least_one: [speed-limit, speed]
  - use: area
    checks:
      - at_least_one: [location, from-km, from-signal, to]
  - fields:
      - {id: boards, label: Limitation signalée sur le terrain, kind: yes-no}
  - use: examine
  - use: additional
  - use: european-foot
cautions:
  - empty: [to]
    text: Où cette limitation prend-elle fin ? Sa fin n’est pas indiquée.
    cites: [ope-c:C2]
