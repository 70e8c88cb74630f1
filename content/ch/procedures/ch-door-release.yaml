id: ch-door-release
title: Libérer les portes à l’arrivée
applies: Le train s’arrête à quai et ses portes vont être libérées.
roles: [driver]
topic: doors
keywords: [libération des portes, ouvrir les portes, côté du quai, quai dépassé, arrêt trop loin, ouverture forcée, ouverture centralisée, mode de transfert, accostage, première porte hors du quai, porte au-dessus du ballast]
steps:
  coupling:
    ask: Le train va-t-il accoster des véhicules ?
    cites: [cff-6.5:3.2]
    answers:
      - {label: "Accostage prévu, train avec verrouillage des portes", to: couple-first}
      - {label: "Pas d’accostage, ou train sans verrouillage des portes", to: position}
  couple-first:
    do: Terminer l’accostage avant de libérer les portes.
    cites: [cff-6.5:3.2]
    to: position
  position:
    ask: Une fois le train arrêté, où est sa tête ?
    cites: [cff-6.5:2.4, cff-6.5:1.1]
    answers:
      - {label: Le long du quai, to: transfer-mode}
      - {label: Au-delà de la fin du quai, to: first-door}
  first-door:
    ask: La première porte qui s’ouvrira est-elle le long du quai ?
    cites: [cff-6.5:2.4]
    answers:
      - {label: Première porte à quai, to: transfer-mode}
      - {label: "Première porte hors du quai, ou doute", to: hold}
  hold:
    outcome: Ne pas libérer les portes tant qu’il n’est pas sûr que la première porte ouverte sera à quai.
    doubt: Le texte exige de s’en assurer, sans dire comment y parvenir.
    cites: [cff-6.5:2.4]
  transfer-mode:
    ask: Le train comprend-il des véhicules en mode de transfert ?
    cites: [cff-6.5:1.3]
    answers:
      - {label: Aucun véhicule en mode de transfert, to: forced-allowed}
      - {label: Au moins un véhicule en mode de transfert, to: forced-emergency}
  forced-allowed:
    outcome: Train à l’arrêt, libérer les portes du côté du quai. L’« Ouverture forcée des portes » ou l’« Ouverture centralisée des portes » est permise.
    cites: [cff-6.5:1.1, cff-6.5:1, cff-6.5:1.3]
  forced-emergency:
    outcome: Train à l’arrêt, libérer les portes du côté du quai. N’utiliser l’« Ouverture forcée des portes » ou l’« Ouverture centralisée des portes » qu’en cas d’urgence.
    cites: [cff-6.5:1.1, cff-6.5:1.3]
