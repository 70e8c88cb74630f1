id: ch-emergency-brake
title: Frein d’urgence
applies: Un frein d’alarme a été tiré, ou la cabine reçoit une demande de freinage d’urgence.
roles: [driver]
topic: danger
keywords: [frein d’alarme tiré, voyageur a tiré le frein d’alarme, signal d’alarme, demande de freinage d’urgence, pontage, ponter, inhibition, NBA, tunnel, pont]
emergency: true
icon: car-brake-alert
steps:
  stop:
    do: Arrêter immédiatement le train.
    who: Mécanicien
    cites: [cff-9.13:3]
    to: override
  override:
    warn: Pour éviter un arrêt dans un tunnel ou sur un pont, il est permis de quittancer ou de ponter. Jamais en cas de déraillement.
    who: Mécanicien
    cites: [cff-9.13:3]
    to: train-line
  train-line:
    do: Déclencher la ligne de train.
    cites: [cff-9.13:2.1.1]
    to: air-conditioning
  air-conditioning:
    do: Appuyer sur la touche lumineuse « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: situation
  situation:
    ask: Quelle est la situation ?
    cites: [cff-9.13:3]
    answers:
      - {label: "Déraillement, où que ce soit", to: derailed}
      - {label: "Pas de déraillement, le train continue pour ne pas s’arrêter en tunnel ou sur un pont", to: run-on}
      - {label: "Pas de déraillement, le train s’arrête sur place", to: alarm}
  run-on:
    do: Demande quittancée ou frein ponté, rouler à 80 km/h au plus, et seulement jusqu’au prochain endroit approprié.
    who: Mécanicien
    restriction:
      vmax_kmh: 80
      until: jusqu’à l’arrêt au prochain endroit approprié
      name: ch-emergency-brake-overridden
    cites: [cff-9.13:3]
    to: running-train-line
  running-train-line:
    warn: Laisser la ligne de train déclenchée.
    cites: [cff-9.13:2.1.1]
    to: running-air-conditioning
  running-air-conditioning:
    warn: Laisser la climatisation arrêtée.
    cites: [cff-9.13:2.1.1]
    to: inform-train
  inform-train:
    do: Annoncer à l’accompagnateur et aux voyageurs que le frein d’urgence a été actionné et que le train va s’arrêter à un endroit approprié.
    who: Mécanicien
    inform: [Accompagnateur de train, Voyageurs]
    cites: [cff-9.13:3, pct-9:14.2]
    to: inform-signaller
  inform-signaller:
    do: Aviser le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [cff-9.13:3]
    to: find-handle
  find-handle:
    observe: L’accompagnateur cherche le frein d’alarme tiré, en établit le motif et le communique au mécanicien.
    who: Accompagnateur de train
    cites: [cff-9.13:3]
    to: stop-at-suitable-place
  stop-at-suitable-place:
    do: Arrêter le train au prochain endroit approprié.
    who: Mécanicien
    cites: [cff-9.13:3]
    to: platform
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:13.5, pct-9:13.2]
    to: platform
  platform:
    ask: Le train est-il non accompagné, et tout entier à quai ou dans une halte de secours ?
    cites: [cff-9.13:3]
    answers:
      - {label: Non accompagné et entièrement à quai ou en halte de secours, to: release-doors}
      - {label: "Accompagné, ou pas entièrement à quai ni en halte de secours", to: control-current}
  release-doors:
    do: Libérer les portes du côté du quai ou de la halte de secours.
    who: Mécanicien
    cites: [cff-9.13:3]
    to: control-current
  control-current:
    warn: "Laisser le courant d’asservissement enclenché : il alimente la radio sol-trains et le signal d’alerte."
    cites: [cff-9.13:2.1.2]
    to: leave-cab
  leave-cab:
    do: S’il faut aller voir sur place, prendre d’abord les mesures prévues avant de quitter la cabine.
    who: Mécanicien
    opens: ch-leave-cab
    cites: [cff-9.13:2.1.3]
    to: reset
  reset:
    warn: Le frein d’urgence ne se réarme qu’en accord avec le mécanicien.
    cites: [pct-9:14.2]
    to: danger-over
  danger-over:
    ask: Le train étant à l’arrêt, tout danger est-il exclu ?
    cites: [pct-9:13.7]
    answers:
      - {label: Tout danger est exclu, to: cleared}
      - {label: Un danger ou un doute subsiste, to: hold}
  cleared:
    do: Faire réarmer le frein d’urgence.
    lifts: [ch-emergency-brake-overridden, ch-emergency-brake-held]
    cites: [pct-9:14.2, cff-9.13:3]
    to: go-on
  go-on:
    outcome: Repartir si tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.
    cites: [pct-9:13.7]
  hold:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true, until: jusqu’à ce que tout danger soit exclu, name: ch-emergency-brake-held}
    cites: [pct-9:13.7]
  derailed:
    do: Immobiliser le train sur-le-champ, même dans un tunnel ou sur un pont. Ne pas ponter.
    who: Mécanicien
    restriction:
      stop: true
    cites: [cff-9.13:3]
    to: derailed-pantograph
  derailed-pantograph:
    do: "Abaisser aussitôt le pantographe : danger de mort. S’il faut quitter un véhicule encore alimenté, sauter."
    who: Mécanicien
    cites: [pct-8:2.4.2]
    to: derailed-alert
  derailed-alert:
    do: Allumer le signal d’alerte et lancer un appel d’urgence.
    who: Mécanicien
    cites: [pct-9:13.4]
    to: derailed-train-line
  derailed-train-line:
    warn: Laisser la ligne de train déclenchée.
    cites: [cff-9.13:2.1.1]
    to: derailed-air-conditioning
  derailed-air-conditioning:
    warn: Laisser la climatisation arrêtée.
    cites: [cff-9.13:2.1.1]
    to: derailed-alarm
  derailed-alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:13.5]
    to: derailed-control-current
  derailed-control-current:
    warn: "Laisser le courant d’asservissement enclenché : il alimente la radio sol-trains et le signal d’alerte."
    cites: [cff-9.13:2.1.2]
    to: derailed-doors
  derailed-doors:
    do: Si le train est non accompagné et tout entier à quai ou dans une halte de secours, libérer les portes de ce côté.
    who: Mécanicien
    cites: [cff-9.13:3]
    to: derailed-records
  derailed-records:
    do: Remettre sans délai au service supérieur les ordres, bulletins de freinage, marches et enregistrements tachygraphiques disponibles.
    inform: [Service supérieur]
    cites: [cff-9.13:1]
    to: stay
  stay:
    outcome: Ne pas poursuivre la marche. Avant de quitter la cabine, prendre les mesures prévues.
    opens: ch-leave-cab
    cites: [cff-9.13:3, pct-9:11.1, cff-9.13:2.1.3]
