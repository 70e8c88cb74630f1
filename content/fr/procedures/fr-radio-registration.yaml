id: fr-radio-registration
title: Numéro fonctionnel GSM-R refusé
applies: L’enregistrement ou le désenregistrement du numéro de train à la radio échoue.
roles: [driver]
topic: communication
keywords: [numéro déjà utilisé, Number already used, Number already allocated, Number not available, enregistrement impossible, désenregistrement forcé, inscription radio, numéro de train déjà utilisé à la radio]
steps:
  symptom:
    ask: Quelle est la situation ?
    cites: [ope-a:7.10, ope-a:7.11, ope-a:7.12, ope-a:7.9]
    answers:
      - {label: Numéro indisponible, to: retry}
      - {label: Numéro déjà utilisé, to: retry-used}
      - {label: "Autre échec de l’enregistrement, ou désenregistrement impossible", to: report}
  retry:
    do: Contrôler le numéro et réessayer avec le bon.
    cites: [ope-a:7.10]
    to: result
  result:
    ask: L’enregistrement a-t-il réussi ?
    cites: [ope-a:7.10, ope-a:7.12]
    answers:
      - {label: Numéro enregistré, to: registered}
      - {label: Nouvel échec, to: report}
  retry-used:
    do: Contrôler le numéro et réessayer avec le bon.
    cites: [ope-a:7.11]
    to: still-used
  still-used:
    ask: L’enregistrement a-t-il réussi ?
    cites: [ope-a:7.11]
    answers:
      - {label: Numéro enregistré, to: registered}
      - {label: "Le numéro est le bon, mais reste pris", to: call}
      - {label: Autre cas, to: report}
  call:
    do: Si les règles de SNCF Réseau ne l’interdisent pas, appeler ce numéro et demander à son détenteur de le libérer.
    cites: [ope-a:7.11]
    to: answer
  answer:
    ask: Que donne l’appel ?
    cites: [ope-a:7.11]
    answers:
      - {label: Le numéro est libéré, to: register}
      - {label: Personne ne répond, to: force}
      - {label: Autre cas, to: report}
  force:
    do: Lancer le désenregistrement forcé de ce numéro.
    cites: [ope-a:7.11]
    to: register
  register:
    outcome: Recommencer l’enregistrement. S’il échoue, aviser l’agent-circulation.
    cites: [ope-a:7.11, ope-a:7.12]
  registered:
    outcome: Garder ce numéro, et l’enregistrer à nouveau chaque fois qu’il change.
    cites: [ope-a:7.2]
  report:
    refer: Aviser l’agent-circulation, suivre ses instructions et appliquer les règles de l’entreprise ferroviaire.
    inform: [Agent-circulation]
    cites: [ope-a:7.12, ope-a:7.9, ope-a:7.10, ope-a:7.11]
