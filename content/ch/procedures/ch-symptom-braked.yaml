id: ch-symptom-braked
title: Le train a freiné tout seul
applies: Un freinage s’est déclenché sans action du mécanicien, qui n’en connaît pas la cause.
roles: [driver]
topic: symptoms
guide: true
keywords: [serrage imposé, freinage intempestif, arrêt inattendu, le train s’arrête, pris en charge, ZUB, Signum, Trip, conduite générale vide, cause inconnue, le train s’arrête tout seul, les freins serrent tout seuls]
steps:
  clue:
    ask: Que constatez-vous ? Prendre la première réponse qui convient.
    cites: [pct-9:13.2, cff-9.13:3, pct-14:2.4.1, pct-14:3.6.1]
    answers:
      - {label: "Chocs violents, déraillement possible", to: derailment}
      - {label: "Frein d’alarme tiré, ou demande de freinage d’urgence", to: emergency-brake}
      - {label: Le DMI ETCS affiche un Trip ou un message, to: etcs}
      - {label: "Le ZUB, le Signum ou un autre contrôle de la marche a réagi", to: signal}
      - {label: Le dispositif de sécurité (homme mort) est en panne, to: vigilance}
      - {label: "La conduite générale baisse, sans autre indication", to: brake-pipe}
      - {label: "Le train est retenu, sans baisse visible de la pression", to: dragging}
      - {label: Rien de tout cela, to: unexplained}
  derailment:
    outcome: Immobiliser le train sur-le-champ, même dans un tunnel ou sur un pont. Ne pas ponter.
    opens: ch-danger
    doubt: Un déraillement seulement soupçonné est traité ici comme un déraillement.
    cites: [cff-9.13:3, pct-9:13.2]
  emergency-brake:
    outcome: "Arrêter immédiatement le train. Seule exception, hors déraillement : éviter un arrêt dans un tunnel ou sur un pont."
    opens: ch-emergency-brake
    cites: [cff-9.13:3]
  etcs:
    ask: Que montre le DMI ?
    cites: [cff-l1:4.1, cff-l1:6.1, cff-l1:8.1, cff-9.10:1.1.1]
    answers:
      - {label: « PN hors service », to: crossing}
      - {label: "« System Failure », ou panne de l’ETCS", to: protection-failure}
      - {label: "Level 1 : message de balise ou de loop, avec ou sans Trip", to: balise}
      - {label: "Level 1 : Trip « TR », fin d’autorisation dépassée", to: trip}
      - {label: "Level 2 : Trip ou autre message", to: level-2}
      - {label: Autre chose, to: unexplained}
  crossing:
    outcome: Freiner immédiatement et suivre l’aide-mémoire E.
    opens: ch-l1-e-crossing-balise
    doubt: L’aide-mémoire E est écrit pour l’ETCS Level 1.
    cites: [cff-l1:6.1]
  protection-failure:
    outcome: Suivre la procédure de la panne du contrôle de la marche des trains.
    opens: ch-train-protection-failure
    cites: [cff-9.10:1.1.1]
  balise:
    outcome: Suivre l’aide-mémoire G.
    opens: ch-l1-g-balise-fault
    cites: [cff-l1:8.1]
  trip:
    outcome: Suivre l’aide-mémoire C.
    opens: ch-l1-c-trip
    cites: [cff-l1:4.1]
  level-2:
    refer: Se concerter avec le chef-circulation et suivre l’aide-mémoire ETCS L2 et I-30111, qui ne sont pas repris ici.
    doubt: "L’aide-mémoire disponible ne vaut que pour le Level 1 : ne pas l’appliquer en Level 2."
    inform: [Chef-circulation]
    cites: [cff-l1:1.2, cff-l1:1.3]
  signal:
    ask: Où l’équipement a-t-il réagi ?
    cites: [pct-9:10.1, pct-9:13.2, cff-9.10:1.1.1, pct-9:7.1.2]
    answers:
      - {label: En dépassant un signal à l’arrêt, to: signal-passed}
      - {label: À un signal principal qui permettait de circuler, to: clear-signal}
      - {label: À l’équipement de voie qui surveille un passage à niveau, to: crossing-fault}
      - {label: "Ailleurs, et l’équipement du véhicule signale sa propre panne", to: protection-failure}
      - {label: "Ailleurs, sans panne affichée", to: unexplained}
  signal-passed:
    outcome: "Arrêter le train. Un signal dépassé à l’arrêt est un danger : prendre les mesures immédiates."
    restriction: {stop: true, until: jusqu’à l’autorisation du chef-circulation}
    opens: ch-danger
    cites: [pct-6:1.2, pct-9:13.2, pct-9:13.4]
  clear-signal:
    outcome: Sauf dérangement annoncé par le chef-circulation, tenir le signal pour remis à l’arrêt et s’arrêter immédiatement.
    opens: ch-protection-at-clear-signal
    cites: [pct-9:10.1, pct-9:10.2]
  crossing-fault:
    outcome: "Tenir le passage à niveau pour dérangé : sans surveillance sur place, ralentir au pas d’homme avant de l’aborder."
    opens: ch-crossing-pass
    cites: [pct-9:7.1.2, pct-9:7.1.3]
  vigilance:
    outcome: Appliquer la procédure du dispositif de sécurité.
    opens: ch-vigilance-failure
    cites: [cff-9.10:2.1]
  brake-pipe:
    outcome: Agir tout de suite selon la procédure de la baisse de pression.
    opens: ch-brake-pipe-drop
    cites: [pct-14:3.6.2, pct-14:3.6.3]
  dragging:
    outcome: Suivre la procédure du serrage intempestif.
    opens: ch-brakes-dragging
    cites: [pct-14:3.6.1, pct-14:3.3.4]
  unexplained:
    do: "Une irrégularité inexpliquée est un danger : s’arrêter s’il l’exige, si possible hors tunnel, galerie ou pont."
    opens: ch-danger
    optional_because: Its immediate measures are the next steps here.
    cites: [pct-9:13.2, pct-9:13.4]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: Déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: hand-over-records
  hand-over-records:
    do: Remettre sans délai au service supérieur les ordres, bulletins de freinage, marches et enregistrements tachygraphiques disponibles.
    inform: [Service supérieur]
    cites: [cff-9.13:1]
    to: unknown
  unknown:
    refer: Cette aide ne peut pas nommer la cause. La chercher avec le livret de matériel roulant et le service technique. Ne repartir qu’une fois tout danger exclu.
    restriction: {stop: true, until: jusqu’à ce que tout danger soit exclu}
    cites: [pct-9:11.2, pct-9:13.7, pct-9:11.1]
