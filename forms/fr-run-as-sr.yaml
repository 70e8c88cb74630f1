id: fr-run-as-sr
network: fr
code: Ordre annoté
name: Circuler comme en mode SR
edition: RFN-IG-SE 02 C-00-n°017, v01
cites: [sncf-017:302.1, ope-a:6.14, ope-c:C2]
keywords: [panne du système bord, DMI éteint, écran noir, point de garage, PLD]
notes:
  - L’article 302.1 fixe le texte de cet ordre. Le dicter mot pour mot d’après le document officiel.
sections:
  - {use: head, numbers: false}
  - fields:
      - {id: run-as-sr, label: Partir et rouler « comme si le mode SR était présenté », kind: tick, required: true}
      - {id: to-transition, label: Jusqu’au point de transition (PLD ou km), kind: code, width: 6}
      - {id: to-stabling, label: Jusqu’au point de garage, width: 6}
      - {id: until-cab-closed, label: L’ordre prend fin au plus tard à la mise hors service du poste de conduite, kind: tick, required: true}
    checks:
      - at_least_one: [to-transition, to-stabling]
      - at_most_one: [to-transition, to-stabling]
    restrictions:
      - on_sight: true
        condition: Circuler comme en mode SR
        where_from: [to-transition, to-stabling]
        until: au plus tard jusqu’à la mise hors service du poste de conduite
  - {use: additional, numbers: false}
  - {use: european-foot, numbers: false}
