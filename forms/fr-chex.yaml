id: fr-chex
network: fr
code: CHEX
name: Ordre de changer d’extrémité
edition: RFN-IG-SE 02 C-00-n°017, v01
cites: [sncf-017:303.2, ope-c:C2]
keywords: [changement de cabine, rebroussement, direction opposée, LGV]
notes:
  - Sur LGV. Le formulaire officiel est dans le livret RFN-CG-SE 00 A-00-n°004, dont nous ne disposons pas.
  - Cet ordre n’autorise pas à repartir. La remise en marche suit la STI OPE.
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: change-ends, label: Changer d’extrémité, kind: tick, required: true}
  - {use: additional, numbers: false}
  - {use: european-foot, numbers: false}
