id: fr-ocar
network: fr
code: OCAR
name: Ordre de circuler avec restriction
edition: RFN-IG-SE 02 C-00-n°017, v01
cites: [sncf-017:202.9.1, ope-c:C2]
keywords: [limitation inopinée, LTV, ralentissement, réduction de vitesse]
notes:
  - Après un « train trip », la limitation se donne dans l’IE 2.
sections:
  - {use: head, numbers: false}
  - use: speed
    numbers: false
    checks:
      - at_least_one: [speed-limit, speed]
  - use: area
    numbers: false
    checks:
      - at_least_one: [location, from-km, from-signal, to]
  - {use: additional, numbers: false}
  - {use: european-foot, numbers: false}
