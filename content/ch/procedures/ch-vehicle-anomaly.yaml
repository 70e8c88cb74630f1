id: ch-vehicle-anomaly
title: Bruit anormal ou avarie sur une voiture
applies: Une voiture est avariée ou très sale, ou l’on y signale un feu, un fort arc électrique ou un bruit inhabituel. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret.
roles: [driver]
topic: vehicle
keywords: [bruit suspect, claquement, décharge disruptive, arc électrique, cause inconnue, différer une voiture, souillure, dégâts, vandalisme, ça cogne sous la voiture]
steps:
  finding:
    ask: Qu’a-t-on constaté ?
    cites: [cff-9.11:4]
    answers:
      - {label: Un feu en cours, to: fire}
      - {label: Une avarie dangereuse pour l’exploitation, to: dangerous}
      - {label: "Un fait exceptionnel signalé : incendie, forte décharge disruptive, bruit très fort ou inhabituel", to: inspect}
      - {label: "Des dégâts sans danger, ou de fortes souillures", to: damage-report}
      - {label: "Un pantographe endommagé, fixé en position basse", to: pantograph}
      - {label: Un véhicule remis sur rails après un déraillement, to: rerailed}
  fire:
    outcome: Appliquer la procédure en cas d’incendie à bord.
    opens: ch-fire-on-board
    required: true
    cites: [cff-9.11:4, cff-9.13:5]
  pantograph:
    outcome: Continuer avec la procédure du pantographe fixé en bas.
    opens: ch-pantograph-secured-down
    required: true
    cites: [cff-9.11:3.1]
  rerailed:
    outcome: Continuer avec la procédure du véhicule remis sur rails.
    opens: ch-rerailed-vehicle
    required: true
    cites: [cff-9.11:7, pct-9:11.3.3]
  inspect:
    do: Contrôler le véhicule, si possible du côté opposé à la voie ou depuis une zone intermédiaire de sécurité.
    cites: [cff-9.11:4, pct-9:11.2]
    to: safe-side
  safe-side:
    warn: Si aucun de ces côtés n’est accessible, appliquer les dispositions « Absence de zone intermédiaire de sécurité ».
    opens: ch-between-tracks
    cites: [pct-9:11.2]
    to: found
  found:
    ask: Le contrôle a-t-il révélé la cause ?
    cites: [cff-9.11:4]
    answers:
      - {label: Cause trouvée, to: danger}
      - {label: Cause introuvable, to: second-check}
  second-check:
    do: Faire refaire un contrôle avec le renfort du mécanicien ou, au besoin, du service technique.
    cites: [cff-9.11:4]
    to: established
  established:
    ask: La cause est-elle maintenant établie clairement ?
    cites: [cff-9.11:4]
    answers:
      - {label: Cause clairement établie, to: danger}
      - {label: Cause toujours incertaine, to: tell-signaller-unknown}
  tell-signaller-unknown:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-unknown
  report-unknown:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: set-aside
  set-aside:
    outcome: Différer le véhicule. Ne pas poursuivre avec lui sans l’avis du service technique.
    doubt: "[9.11] fait différer le véhicule sans dire où, ni à quelle vitesse s’y rendre. Par prudence, la décision est laissée au service technique."
    restriction: {stop: true, condition: "Véhicule à différer : cause de l’anomalie inconnue", where: avec le véhicule avarié, until: jusqu’à l’avis du service technique, local: false}
    cites: [cff-9.11:4, pct-9:11.2]
  danger:
    ask: L’avarie met-elle en danger l’exploitation, des personnes, des installations ou des véhicules ?
    cites: [cff-9.11:4, pct-9:11.1, pct-9:11.2]
    answers:
      - {label: Danger, to: dangerous}
      - {label: Aucun danger, to: damage-report}
      - {label: Impossible d’en décider sur place, to: technical}
  technical:
    do: Appeler le service technique en renfort pour fixer la suite. D’ici là, ne pas partir ni poursuivre avec ce véhicule.
    restriction: {stop: true, where: avec le véhicule avarié, until: jusqu’à l’avis du service technique, local: false}
    inform: [Service technique]
    cites: [pct-9:11.2, pct-9:11.1]
    to: tell-signaller-technical
  tell-signaller-technical:
    outcome: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
  dangerous:
    do: Ne pas partir ni poursuivre la marche avec ce véhicule.
    restriction: {stop: true, where: avec le véhicule avarié, local: false}
    cites: [pct-9:11.1, cff-9.11:4]
    to: tell-signaller-danger
  tell-signaller-danger:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-danger
  report-danger:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: set-aside-now
  set-aside-now:
    outcome: Différer le véhicule immédiatement.
    cites: [cff-9.11:4]
  damage-report:
    outcome: Établir une annonce de dérangement pour le service compétent.
    who: Accompagnateur de train ou mécanicien
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:4, cff-9.11:2.1]
