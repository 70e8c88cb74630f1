id: ch-preserve-scene
title: Préserver les lieux d’un accident
applies: Un accident a eu lieu, et les enquêteurs ne sont pas encore sur place.
roles: [driver, signaller]
topic: danger
keywords: [preuves, traces, témoins, police, ne rien toucher, déplacer un corps, Spurensicherung, Zeugen, testimoni]
steps:
  leave:
    do: Prendre aussitôt les mesures de sécurité et de sauvetage nécessaires. Ne rien changer d’autre sur les lieux.
    cites: [pct-9:14.7]
    to: mark
  mark:
    do: Marquer avec soin où se trouvaient victimes, véhicules et objets. Signaler tout changement.
    cites: [pct-9:14.7]
    to: bodies
  bodies:
    warn: Ne déplacer un corps que si l’autorité de poursuite pénale l’autorise.
    cites: [pct-9:14.7]
    to: witnesses
  witnesses:
    do: Garder le nom et l’adresse des témoins possibles.
    cites: [pct-9:14.7]
    to: data
  data:
    do: "Mettre aussitôt en sûreté, pour six mois au moins, ce qui peut éclairer l’enquête : bande tachygraphique, conversations, ordres à protocoler, état des dispositifs de protection."
    who: Responsables des entreprises concernées
    cites: [pct-9:14.7]
    to: investigators
  investigators:
    outcome: Dès leur arrivée, les enquêteurs décident des mesures de sécurité et de la surveillance. L’exploitation ne reprend pas avant qu’ils aient libéré les lieux.
    cites: [pct-9:14.7, pct-9:13.7]
