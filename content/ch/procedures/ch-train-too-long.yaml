id: ch-train-too-long
title: Train trop long pour le quai
applies: Un train de voyageurs est plus long que le quai où il doit s’arrêter.
roles: [driver]
topic: running
keywords: [quai trop court, train trop long, voitures hors quai, fermer des voitures, voitures de queue, voitures de tête, dernières voitures hors du quai]
steps:
  accompanied:
    ask: Le train est-il accompagné ?
    cites: [cff-6.5:2.3.1, cff-6.5:2.3]
    answers:
      - {label: Train accompagné, to: inform-guard}
      - {label: Train non accompagné, to: prevent-accidents}
  prevent-accidents:
    outcome: Prendre les mesures nécessaires pour qu’aucun accident ne survienne.
    doubt: Le texte ne précise pas ces mesures. Il renvoie, pour laisser des voitures occupées à titre exceptionnel, à I-30111 [6.1], « Quai trop court ».
    cites: [cff-6.5:2.3.1]
  inform-guard:
    do: Prévenir assez tôt l’accompagnateur de train.
    inform: [Accompagnateur de train]
    cites: [cff-6.5:2.3.1]
    to: exception
  exception:
    ask: Des voitures hors quai doivent-elles, par exception, rester occupées ?
    cites: [cff-6.5:2.3.2]
    answers:
      - {label: Elles seront fermées (cas normal), to: move-passengers}
      - {label: Elles doivent rester occupées, to: short-platform}
  short-platform:
    refer: Ce n’est permis qu’aux conditions d’I-30111 [6.1], « Quai trop court », mesures a) à d).
    cites: [cff-6.5:2.3.2]
  move-passengers:
    do: Inviter les voyageurs des voitures de tête et de queue concernées à changer de voiture.
    inform: [Voyageurs]
    cites: [cff-6.5:2.3.1]
    to: close-coaches
  close-coaches:
    outcome: Fermer ensuite ces voitures.
    cites: [cff-6.5:2.3.1]
