id: fr-no-contact
title: Impossible de se faire reconnaître
applies: Arrêté devant un signal ou un repère, le conducteur n’arrive pas à joindre l’agent-circulation.
roles: [driver]
topic: communication
keywords: [aiguilleur injoignable, pas de réponse, radio muette, téléphone en panne, se faire reconnaître, pas de GSM-R, aiguilleur injoignable devant le repère]
steps:
  line:
    ask: Sur quelle ligne le train est-il arrêté ?
    who: Conducteur
    cites: [sncf-017:203]
    answers:
      - {label: Niveau 1 avec signalisation au sol, to: lineside-rules}
      - {label: "Niveau 1 sans signalisation au sol, ou niveau 2", to: wait}
  lineside-rules:
    refer: Appliquer les règles de l’arrêt devant un carré, un guidon d’arrêt ou un sémaphore fermé (document RFN-IG-SE 01 B-00-n°007).
    who: Conducteur
    cites: [sncf-017:203, sncf-017:301.2.1]
  wait:
    outcome: Rester sur place et attendre des instructions.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à la réception d’instructions
    cites: [sncf-017:203]
