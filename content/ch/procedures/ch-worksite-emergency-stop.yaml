id: ch-worksite-emergency-stop
title: Arrêt de secours sur un chantier
applies: Le signal arrêt de secours d’un chantier est allumé.
roles: [signaller, driver]
topic: danger
keywords: [signal arrêt de secours, chantier, travaux, chef de la sécurité, CS, signal de chantier allumé, ordre 1]
desk: fault
steps:
  stop:
    do: Arrêter le convoi immédiatement.
    who: Mécanicien
    cites: [pct-9:14.4]
    to: call
  call:
    do: Appeler le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:14.4]
    to: reason
  reason:
    ask: Chercher la raison avec le chef de la sécurité. Que répond-il ?
    who: Chef-circulation
    cites: [pct-9:14.4]
    answers:
      - {label: Il donne son assentiment pour repartir, to: switch-off}
      - {label: Il ne donne pas son assentiment, to: hold}
      - {label: "Il est injoignable, ou le chantier est inoccupé", to: beyond-next-signal}
  hold:
    outcome: Laisser le convoi à l’arrêt.
    who: Chef-circulation
    restriction:
      stop: true
      where: au signal arrêt de secours du chantier
      until: jusqu’à l’assentiment du chef de la sécurité
      local: false
    cites: [pct-9:14.4]
  switch-off:
    do: Éteindre le signal.
    who: Chef-circulation
    cites: [pct-9:14.4]
    to: switched-off
  switched-off:
    ask: Le signal s’est-il éteint ?
    who: Chef-circulation
    cites: [pct-9:14.4]
    answers:
      - {label: Signal éteint, to: advise}
      - {label: Il reste allumé, to: stays-lit}
  advise:
    outcome: Aviser alors le mécanicien, contre quittance, qu’il peut repartir.
    who: Chef-circulation
    inform: [Mécanicien]
    cites: [pct-9:14.4]
  beyond-next-signal:
    do: Si le chantier s’étend au-delà du prochain signal principal, prescrire d’abord au premier convoi la marche à vue par l’ordre 6.
    who: Chef-circulation
    opens: ch-order-6
    prefill_text: {additional: Signal arrêt de secours du chantier. Marche à vue jusqu’au bout du chantier.}
    demands: [consent]
    cites: [pct-9:2.4.3, pct-9:14.4]
    to: first-movement
  first-movement:
    do: Prescrire au premier convoi, par ordre à protocoler, de franchir ce signal et de rouler en marche à vue jusqu’au bout du chantier.
    who: Chef-circulation
    inform: [Mécanicien]
    restriction:
      on_sight: true
      where: pour le premier convoi, dès le signal arrêt de secours
      until: jusqu’au bout du chantier
      local: false
    opens: ch-order-1
    prefill_text: {additional: Signal arrêt de secours du chantier. Marche à vue jusqu’au bout du chantier.}
    doubt: Les PCT ne donnent pas le numéro de cet ordre. L’ordre 1, celui du franchissement d’un signal, est proposé.
    cites: [pct-9:14.4]
    to: report
  report:
    ask: Le premier convoi a-t-il constaté une irrégularité ?
    who: Chef-circulation
    cites: [pct-9:14.4]
    answers:
      - {label: Rien d’anormal, to: may-switch-off}
      - {label: Une irrégularité, to: irregularity}
  irregularity:
    outcome: Laisser le signal allumé et prendre les mesures prévues en cas de danger.
    who: Chef-circulation
    opens: ch-signaller-alarm
    required: true
    cites: [pct-9:14.4, pct-9:13.4]
  may-switch-off:
    ask: Le signal peut être éteint. Y parvient-on ?
    who: Chef-circulation
    cites: [pct-9:14.4]
    answers:
      - {label: Signal éteint, to: cleared}
      - {label: Il reste allumé, to: stays-lit}
  cleared:
    outcome: Les convois suivants n’ont pas besoin d’ordre pour ce signal.
    who: Chef-circulation
    closes: true
    cites: [pct-9:14.4]
  stays-lit:
    outcome: Faire franchir ce signal à chaque mécanicien par un ordre à protocoler.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-order-1
    prefill_text: {additional: Le signal arrêt de secours du chantier ne peut pas être éteint.}
    doubt: Les PCT ne donnent pas le numéro de cet ordre. L’ordre 1, celui du franchissement d’un signal, est proposé.
    each_movement: order
    cites: [pct-9:14.4]
