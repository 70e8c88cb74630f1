# Groups of fields that several forms use. The numbers are those of the European Instructions;
# a form on which they are not confirmed takes the group with `numbers: false`.

head:
  fields:
    - {id: train, number: A, label: Train n°, kind: code, pad: true, holds: train, required: true, width: 6}
    - {id: date, number: B, label: Date, kind: date, holds: date, required: true, width: 6}
    - {id: train-location, number: C, label: Position du train, holds: train-location, place: any, width: 6}
    - {id: issuer-location, number: D, label: Lieu d’émission, holds: issuer-location, place: any, required: true, width: 6}

exemption:
  fields:
    - {id: exempt, number: x.25, label: Dispense de marche à vue, kind: tick, momentary: true}

speed:
  fields:
    - {id: speed-limit, number: x.41, label: Ne pas dépasser la vitesse indiquée, kind: tick, width: 8}
    - {id: speed, number: x.42, label: Vitesse maximale, kind: speed, under: speed-limit, required: true, width: 4}
  restrictions:
    - {vmax_from: speed, where_from: [location, from-km, from-signal, to]}

area:
  fields:
    - {id: location, number: x.43, label: Emplacement, place: fault}
    - {id: from-km, number: x.47.1, label: Depuis le km, kind: code, pad: true, width: 4}
    - {id: from-signal, number: x.47.2, label: Depuis le signal, kind: code, width: 4}
    - {id: to, number: x.48, label: Jusqu’à, kind: code, place: any, width: 4}

examine:
  fields:
    - {id: examine, number: x.90, label: Reconnaître la voie, kind: tick, momentary: true, width: 6}
    - {id: examine-reason, number: x.91, label: Motif, under: examine, required: true, momentary: true, width: 6}
  restrictions:
    - {when: examine, condition: Reconnaître la voie, where_from: [location, from-km, from-signal, to]}

additional:
  fields:
    - {id: additional, number: x.96, label: Instructions complémentaires, kind: lines}

# Supplements. PCT R 300.10 2.1.4 allows no new box, so they are additional instructions.
consent:
  fields:
    - {id: consent, label: "Instruction complémentaire : genre d’assentiment", required: true, hint: "Signal principal, signal auxiliaire, ordre 1…"}

boards:
  fields:
    - {id: boards, label: "Instruction complémentaire : signaux de ralentissement posés", kind: yes-no, required: true}

approach:
  fields:
    - {id: approach-speed, label: "Instruction complémentaire : vitesse maximale avant le tronçon", kind: speed, unless: boards, width: 6, hint: "Sans signaux de ralentissement : 40 km/h, ou la vitesse du tronçon si elle est plus élevée"}
    - {id: approach-from, label: Dès, unless: boards, place: any, width: 6, hint: "Le signal principal, la gare ou la halte qui précède"}

approach-40:
  fields:
    - {id: approach-from, label: "Instruction complémentaire : 40 km/h au plus dès", unless: boards, place: any, hint: "Sans signaux de ralentissement : le signal principal, la gare ou la halte qui précède"}

on-sight:
  fields:
    - {id: on-sight, number: "6.40", label: Circuler en marche à vue, kind: tick, required: true}
  checks:
    - at_least_one: [location, from-km, from-signal, to]
  restrictions:
    - {on_sight: true, where_from: [location, from-km, from-signal, to]}

defective-crossing:
  fields:
    - {id: defective, number: "8.40", label: Passage à niveau en dérangement, kind: tick, required: true}
  checks:
    - at_least_one: [location, from-km, from-signal, crossings]
  restrictions:
    - {condition: Passage à niveau en dérangement, where_from: [location, from-km, from-signal, to]}

stop-before-crossing:
  fields:
    - {id: stop-before, number: "8.50", label: S’arrêter avant le passage à niveau, kind: tick, width: 6}
    - {id: crossings, number: "8.51", label: Passage à niveau, kind: code, under: stop-before, required: true, width: 6}
  restrictions:
    - {when: stop-before, condition: S’arrêter avant le passage à niveau, where_from: [crossings]}

power-restriction:
  fields:
    - {id: power-restriction, number: "9.40", label: Circuler avec une restriction de l’alimentation électrique, kind: tick, required: true}
  checks:
    - at_least_one: [location, from-km, from-signal]

power-measures:
  fields:
    - {id: pantographs-lowered, number: "9.70", label: Pantographes abaissés, kind: tick, width: 6}
    - {id: main-switch-off, number: "9.75", label: Disjoncteur principal ouvert, kind: tick, width: 6}
  checks:
    - at_least_one: [pantographs-lowered, main-switch-off, additional]
  restrictions:
    - {when: pantographs-lowered, condition: Pantographes abaissés, where_from: [location, from-km, from-signal, to]}
    - {when: main-switch-off, condition: Disjoncteur principal ouvert, where_from: [location, from-km, from-signal, to]}
    - {unless: pantographs-lowered, condition: Restriction de l’alimentation électrique, where_from: [location, from-km, from-signal, to]}

european-foot:
  notes:
    - Le conducteur écrit à l’arrêt. Avant d’appliquer l’ordre, il vérifie le numéro du train et le lieu.
  fields:
    - {id: driver, number: V, label: Conducteur, holds: receiver, width: 6}
    - {id: issuer, number: W, label: Émetteur, holds: issuer, width: 6}
    - {id: time, number: Y, label: Heure, kind: time, holds: time, width: 6}
    - {id: identification, number: Z, label: Identification unique, kind: code, holds: identification, required: true, width: 6}

swiss-foot:
  notes:
    - Le personnel roulant écrit à l’arrêt. Le destinataire répète l’ordre mot à mot, puis donne son nom et sa fonction.
  fields:
    - {id: driver, label: Nom du destinataire, holds: receiver, width: 6}
    - {id: driver-function, label: Fonction du destinataire, holds: receiver-function, width: 6}
    - {id: issuer, label: Nom de l’expéditeur, holds: issuer, width: 6}
    - {id: issuer-function, label: Fonction de l’expéditeur, holds: issuer-function, width: 6}
    - {id: time, label: Heure, kind: time, holds: time, width: 6}
    - {id: identification, number: Z, label: Identification unique, kind: code, holds: identification, required: true, width: 6}

signed:
  fields:
    - {id: date, label: Date, kind: date, holds: date, required: true, width: 3}
    - {id: time, label: Heure, kind: time, holds: time, required: true, width: 3}
    - {id: name, label: Nom et signature, holds: author, required: true, width: 6}
