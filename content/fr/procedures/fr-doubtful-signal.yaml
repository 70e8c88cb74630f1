id: fr-doubtful-signal
title: Signal éteint ou douteux
applies: Un signal au sol est éteint ou mal visible, ou son indication ou la suite des indications est irrégulière.
roles: [driver]
topic: infrastructure
keywords: [panneau éteint, signal noir, signal masqué, signal illisible, aspect anormal, séquence anormale, indication douteuse]
steps:
  emergency-stop:
    do: En ETCS, s’arrêter d’urgence.
    doubt: La règle 12 n’impose pas toujours l’arrêt, mais l’article 304 de SNCF Réseau l’impose pour toute signalisation qui paraît anormale. Il est retenu aussi pour les signaux au sol.
    cites: [sncf-017:304, ope-b2:12]
    to: most-restrictive
  most-restrictive:
    do: Dans tous les cas, obéir à l’indication la plus restrictive que ce signal peut donner.
    cites: [ope-b2:12]
    to: report
  report:
    do: Signaler l’anomalie à l’agent-circulation.
    inform: [Agent-circulation]
    cites: [ope-b2:12, sncf-017:304]
    to: account
  account:
    refer: Pour la suite et pour le compte rendu de l’incident, suivre les consignes et instructions opérationnelles de l’entreprise ferroviaire.
    cites: [sncf-017:304]
