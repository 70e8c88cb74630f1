id: ie-1
network: fr
code: IE 1
name: Franchir une fin d’autorisation de mouvement
edition: STI OPE 2023, appendice C2
cites: [ope-c:C2, ope-a:6.14]
keywords: [instruction européenne 1, IE1, EOA, franchissement, signal fermé, repère d’arrêt, override]
revokes: [ie-3]
sections:
  - use: head
  - fields:
      - {id: pass, number: "1.10", label: Autorisation de franchir la fin d’autorisation de mouvement (EOA), kind: tick, required: true}
      - {id: at-km, number: 1.11.1, label: Au km, kind: code, pad: true, under: pass, width: 4}
      - {id: at-signal, number: 1.11.2, label: Au signal, kind: code, under: pass, width: 4}
      - {id: further-signals, label: Signaux suivants, kind: code, under: pass, width: 4}
      - {id: shunting, number: "1.20", label: Continuer en mode SH, kind: tick}
    checks:
      - at_least_one: [at-km, at-signal]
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
    cites: [ope-a:6.39]
  - given: [further-signals]
    text: S’agit-il de plusieurs repères d’arrêt ETCS ? Il faut alors autant d’IE que de repères.
    cites: [ope-a:6.39]
