id: ch-speed-threshold
title: Quand accélérer ?
applies: Une vitesse plus élevée suit, et il faut savoir dès quel point elle est permise.
roles: [driver]
topic: running
keywords: [fin de la vitesse signalée, accélérer après une déviation, deux avertissements de suite, queue encore sur les aiguilles]
steps:
  case:
    ask: Dans quel cas êtes-vous ?
    cites: [pct-6:2.3.3, pct-6:2.1.2]
    answers:
      - {label: "Avertissement ou préavertissement, suivi de nouveau de l’un des deux", to: warning}
      - {label: "Le prochain signal, ou le panneau de seuil du système N, permet plus que la vitesse signalée", to: recognised}
      - {label: "Vitesse signalée au dernier signal du système L, côté sortie ou avant un poste à diagonales d’échange", to: last-signal}
      - {label: "Autre seuil, tel celui des tableaux des parcours", to: tail}
  warning:
    outcome: Avec deux avertissements ou préavertissements de suite, ne pas accélérer au-delà de 40 km/h. Un chemin de fer à voie étroite peut prescrire moins.
    cites: [pct-6:2.3.3]
  recognised:
    do: Reconnaître avec certitude l’image complète, ou le panneau, et son appartenance à votre voie.
    cites: [pct-6:2.3.3]
    to: points
  points:
    do: Attendre que la queue ait quitté les aiguilles en déviation, et que la tête ait passé la dernière aiguille du tronçon.
    cites: [pct-6:2.3.3]
    to: supervised
  supervised:
    ask: Le contrôle de la marche des trains surveille-t-il une vitesse plus basse ?
    cites: [pct-6:2.3.3]
    answers:
      - {label: Une vitesse plus basse est surveillée, to: hold}
      - {label: Aucune vitesse plus basse n’est surveillée, to: accelerate}
  hold:
    outcome: Ne pas accélérer tant que cette vitesse est surveillée.
    cites: [pct-6:2.3.3]
  accelerate:
    outcome: Il est permis d’accélérer, au plus à la vitesse annoncée, ou à la vitesse d’exécution si rien de plus bas n’est annoncé au même endroit.
    cites: [pct-6:2.3.3]
  last-signal:
    outcome: N’accélérer qu’une fois la queue sortie des aiguilles en déviation, et la tête après la dernière aiguille de la gare ou du poste.
    cites: [pct-6:2.3.3]
  tail:
    outcome: N’accélérer qu’une fois le seuil passé par la queue du train.
    cites: [pct-6:2.1.2]
