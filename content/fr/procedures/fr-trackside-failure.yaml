id: fr-trackside-failure
title: Panne du sol ETCS
applies: Un message du DMI fait présumer une panne du sol, ou une installation au sol est en dérangement.
roles: [driver, signaller]
topic: infrastructure
keywords: [Trackside malfunction, panne sol, Balise read error, erreur de lecture balise, balise en panne, dérangement installation, caténaire]
desk: fault
steps:
  how-known:
    ask: Comment la panne se montre-t-elle ?
    who: Conducteur
    cites: [sncf-017:302.2, ope-b2:17, ope-a:6.45]
    answers:
      - {label: "Message « Balise read error », avec freinage mais sans train trip", to: report-balise}
      - {label: "« Trackside malfunction » ou autre message, sans train trip", to: report-messages}
      - {label: Train trip, to: trip}
      - {label: "Installation ou caténaire en défaut, qui gêne la circulation ou sa sécurité", to: report-equipment}
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip. Citer à l’agent-circulation les messages affichés.
    who: Conducteur
    opens: fr-train-trip
    required: true
    cites: [ope-a:6.41, sncf-017:302.2]
  report-messages:
    do: Aviser au plus tôt l’agent-circulation en lui lisant l’intitulé de chaque message.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:302.2, ope-a:6.42, ope-b2:17]
    to: record
  record:
    do: Consigner l’avis de façon traçable et appliquer la documentation opérationnelle.
    who: Agent-circulation
    cites: [sncf-017:302.2]
    to: follow
  report-equipment:
    do: Aviser au plus tôt l’agent-circulation.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:17]
    to: follow
  follow:
    outcome: Suivre les instructions de l’agent-circulation.
    who: Conducteur
    cites: [ope-b2:17]
  report-balise:
    do: Aviser au plus tôt l’agent-circulation en lui lisant l’intitulé de chaque message.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.45, sncf-017:302.2]
    to: record-balise
  record-balise:
    do: Consigner l’avis de façon traçable et appliquer la documentation opérationnelle.
    who: Agent-circulation
    cites: [sncf-017:302.2]
    to: after-stop
  after-stop:
    ask: Quelle est la situation une fois le train arrêté ?
    who: Conducteur
    each_movement: ask
    cites: [ope-a:6.45]
    answers:
      - {label: "Première erreur, nouvelle MA reçue", to: restart}
      - {label: "Première erreur, pas de nouvelle MA", to: pass-eoa}
      - {label: L’erreur se répète, to: repeated}
  restart:
    outcome: Suivre les instructions de l’agent-circulation. Pour repartir, appliquer les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: Le document ne définit pas l’arrêt accidentel. Cet arrêt est lu comme tel, ce qui est plus restrictif.
    opens: fr-accidental-stop
    required: true
    cites: [ope-a:6.45, ope-b2:17, sncf-017:202.7.1, sncf-017:202.7.2]
  pass-eoa:
    outcome: "Ne repartir qu’avec une IE 1 : suivre la procédure de franchissement d’un EOA."
    opens: fr-pass-eoa
    required: true
    enter_at: mode
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 1
      name: fr-await-ie-1
      each_train: true
      ended_by: [ie-1]
    cites: [ope-a:6.45, ope-a:6.39, ope-a:5.1]
  repeated:
    refer: Appliquer les règles de SNCF Réseau pour les erreurs de balise répétées, selon les instructions de l’agent-circulation.
    cites: [ope-a:6.45, ope-b2:17]
