id: ch-brake-leak-test
title: Essai d’étanchéité du frein
applies: Sur un train de voyageurs, on se demande si la conduite générale ou les appareils de frein fuient.
roles: [driver]
topic: brakes
keywords: [fuite d’air, conduite générale, baisse de pression, manomètre, étanchéité simplifié, sifflement, air qui siffle entre les voitures, perte d’air, compresseur qui tourne sans arrêt, boyau qui fuit]
steps:
  reason:
    ask: Pourquoi faire l’essai ?
    cites: [cff-14.2:3.1]
    answers:
      - {label: Soupçon de fuite à la conduite générale ou aux appareils de frein, to: full-test}
      - {label: "Sans soupçon, pour contrôler l’aptitude au service des appareils de frein", to: interrupt}
      - {label: Aucune de ces raisons, to: not-needed}
  full-test:
    do: Couper la réalimentation et observer la conduite générale pendant une minute.
    cites: [pct-14:2.3.4, cff-14.2:3.1]
    to: drop
  drop:
    ask: De combien la pression a-t-elle baissé ?
    cites: [pct-14:2.3.4]
    answers:
      - {label: "0,3 bar au plus", to: passed}
      - {label: "Plus de 0,3 bar", to: leak}
  passed:
    outcome: L’essai d’étanchéité est réussi.
    cites: [pct-14:2.3.4]
  leak:
    do: L’étanchéité est insuffisante. Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [pct-14:2.3.4, cff-9.11:2.1]
    to: isolate
  isolate:
    outcome: Si le dérangement ne peut pas être levé, paralyser si possible le frein en cause. Dans tous les cas, faire un essai du frein.
    opens: ch-brake-fault
    required: true
    enter_at: state
    cites: [pct-14:3.1.4, pct-9:12.3.2, pct-9:12.3.3]
  not-needed:
    outcome: Sans soupçon de fuite, un train de voyageurs n’a pas besoin de cet essai.
    cites: [cff-14.2:3.1]
  interrupt:
    do: "L’essai simplifié est admis : couper brièvement la réalimentation."
    cites: [cff-14.2:3.1]
    to: gauge
  gauge:
    ask: Qu’indique le manomètre de la conduite générale ?
    cites: [cff-14.2:3.1]
    answers:
      - {label: Pression stable, to: tight}
      - {label: Baisse de pression, to: full-test}
  tight:
    outcome: L’essai simplifié est réussi.
    cites: [cff-14.2:3.1]
