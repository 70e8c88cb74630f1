id: fr-rear-signal-failure
title: Signal de queue éteint ou absent
applies: Le signal de queue d’un train fait entièrement défaut.
roles: [driver, signaller]
topic: vehicle
keywords: [feux arrière éteints, feux rouges de queue, signalisation d’arrière, lanterne de queue, plaque de queue, train incomplet]
steps:
  stop-train:
    do: Faire arrêter le train à un endroit approprié et aviser son conducteur.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [ope-b2:5]
    to: complete
  complete:
    do: Une fois arrêté, vérifier que le train est complet.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à la réparation du signal de queue ou à un accord avec l’agent-circulation
      name: fr-no-rear-signal
    cites: [ope-b2:5]
    to: repair
  repair:
    do: Seulement si le train est complet, réparer ou remplacer au besoin le signal de queue.
    who: Conducteur
    cites: [ope-b2:5]
    to: result
  result:
    ask: Quelle est la situation ?
    cites: [ope-b2:5]
    answers:
      - {label: "Train complet, signal en ordre", to: ready}
      - {label: "Train complet, signal irréparable", to: arrangement, states: [fr-rear-signal-failed]}
      - {label: Train incomplet, to: incomplete}
  ready:
    do: Annoncer à l’agent-circulation que le train est prêt à repartir.
    who: Conducteur
    inform: [Agent-circulation]
    lifts: [fr-no-rear-signal]
    cites: [ope-b2:5]
    to: restart
  arrangement:
    ask: Des dispositions particulières sont-elles convenues avec l’agent-circulation ?
    cites: [ope-b2:5]
    answers:
      - {label: Dispositions convenues, to: agreed}
      - {label: Pas encore, to: wait}
  agreed:
    do: Appliquer ce qui a été convenu avec l’agent-circulation.
    who: Conducteur
    lifts: [fr-no-rear-signal]
    cites: [ope-b2:5]
    to: restart
  wait:
    outcome: Sans signal de queue ni dispositions particulières, le train ne doit pas continuer.
    cites: [ope-b2:5]
  restart:
    outcome: En ETCS, repartir selon les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: Le document ne définit pas l’arrêt accidentel. Cet arrêt est lu comme tel, ce qui est plus restrictif.
    opens: fr-accidental-stop
    required: true
    cites: [sncf-017:202.7.1, sncf-017:202.7.2]
  incomplete:
    outcome: Alerter aussitôt l’agent-circulation par l’appel d’urgence.
    who: Conducteur
    inform: [Agent-circulation]
    doubt: La règle 5 ne dit rien d’un train incomplet. Il est traité comme un danger.
    opens: fr-danger
    required: true
    enter_at: stay
    cites: [ope-b2:14, ope-b2:5]
