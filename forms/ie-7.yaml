id: ie-7
network: fr
code: IE 7
name: Partir après la préparation d’un mouvement
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2, ope-a:6.14]
keywords: [instruction européenne 7, IE7, départ, mise en mouvement, début de mission, start of mission, SR]
revokes: [ie-3]
sections:
  - use: head
  - fields:
      - {id: start-sr, number: "7.10", label: Autorisation de partir en mode SR, kind: tick}
      - {id: pass, number: "7.20", label: Autorisation de franchir la fin d’autorisation de mouvement (EOA), kind: tick, width: 8}
      - {id: which, number: "7.21", label: EOA concernée, kind: code, under: pass, required: true, width: 4}
      - {id: no-override, label: Ne pas utiliser la fonction override, kind: tick}
    checks:
      - at_least_one: [start-sr, pass]
  - use: exemption
    restrictions:
      - {unless: exempt, on_sight: true, until: tant que le train est en mode SR}
  - use: speed
  - use: area
  - use: examine
  - use: additional
  - use: european-foot
cautions:
  - above: {speed: 30}
    text: Cette vitesse est-elle juste ? Le mode SR reste limité à 30 km/h, ou à 70 km/h à contre-sens sur VUT.
    cites: [sncf-017:202.3, ope-c:C2]
  - given: [exempt, examine]
    text: Dispenser de la marche à vue et faire reconnaître la voie ? La dispense suppose une voie reconnue libre.
    cites: [ope-a:6.2]
