id: ie-2
network: fr
code: IE 2
name: Repartir après un « train trip »
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2, ope-a:6.14, sncf-017:303.1]
keywords: [instruction européenne 2, IE2, trip, prise en charge, reprise de marche, TR]
revokes: [ie-3]
sections:
  - use: head
  - fields:
      - {id: start-sr, number: "2.10", label: "Sans autorisation de mouvement (MA), repartir en mode SR", kind: tick}
      - {id: shunting, label: Sélectionner le mode SH, kind: tick}
    checks:
      - at_least_one: [start-sr, shunting]
      - at_most_one: [start-sr, shunting]
  - use: exemption
    restrictions:
      - {unless: exempt, on_sight: true, until: tant que le train est en mode SR}
  - use: speed
  - use: area
  - use: examine
  - use: additional
  - use: european-foot
supplements:
  speed: {checks: [{at_least_one: [speed-limit, speed]}]}
  area: {checks: [{at_least_one: [location, from-km, from-signal, to]}]}
cautions:
  - above: {speed: 30}
    text: Cette vitesse est-elle juste ? Le mode SR reste limité à 30 km/h, ou à 70 km/h à contre-sens sur VUT.
    cites: [sncf-017:202.3, ope-c:C2]
  - given: [exempt, examine]
    text: Dispenser de la marche à vue et faire reconnaître la voie ? La dispense suppose une voie reconnue libre.
    cites: [ope-a:6.41]
