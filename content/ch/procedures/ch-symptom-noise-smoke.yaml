id: ch-symptom-noise-smoke
title: Bruit, choc, fumée ou odeur
applies: Le mécanicien perçoit quelque chose d’anormal, ou on le lui signale, sans que la cause soit connue.
roles: [driver]
topic: symptoms
guide: true
keywords: [ça sent le brûlé, odeur de chaud, fumée, secousse, vibration, ça tape, grincement, détonation, heurté quelque chose, bruit bizarre, étincelles au bogie, roue qui tape à chaque tour, méplat, martèlement sous la locomotive]
steps:
  clue:
    ask: Que constatez-vous ? Prendre la réponse la plus précise.
    cites: [pct-9:13.2, cff-9.13:5.1, cff-9.11:4, cff-9.13:2.1.1]
    answers:
      - {label: "Chocs violents, déraillement possible", to: derailment}
      - {label: "Feu, fumée ou odeur de brûlé venant du train", to: fire}
      - {label: Le train a heurté quelqu’un ou quelque chose, to: collision}
      - {label: Choc ou éclair en toiture, to: pantograph}
      - {label: "Fumée, gaz ou odeur venant de l’extérieur", to: outside}
      - {label: "Fuite d’air, freins qui frottent", to: brakes}
      - {label: "Autre chose, remarqué en marche et inexpliqué", to: unexplained}
      - {label: "Autre chose, vu à l’arrêt ou déjà localisé", to: part}
      - {label: La voie semble abîmée, to: track}
      - {label: Ligne de contact endommagée, to: wire}
  derailment:
    outcome: Immobiliser le train sur-le-champ, même dans un tunnel ou sur un pont. Ne pas ponter.
    opens: ch-danger
    doubt: Un déraillement seulement soupçonné est traité ici comme un déraillement.
    cites: [cff-9.13:3, pct-9:13.2]
  fire:
    outcome: Réduire la vitesse à 80 km/h et suivre la procédure d’incendie à bord.
    opens: ch-fire-on-board
    required: true
    doubt: "[9.13] parle de fumée et de soupçon d’incendie, pas d’odeur. Une odeur de brûlé compte ici comme un soupçon, et le soupçon comme un incendie."
    cites: [cff-9.13:5.4, cff-9.13:5.1, cff-9.13:5.2]
  collision:
    outcome: "C’est un danger ou un accident : prendre les mesures immédiates."
    opens: ch-danger
    cites: [pct-9:13.2, pct-9:13.3, pct-9:13.4]
  pantograph:
    outcome: Si la ligne de contact est endommagée, abaisser immédiatement les pantographes.
    opens: ch-pantograph-shock
    cites: [pct-9:9.1.1, cff-9.9:1.1]
  track:
    outcome: Arrêter le train, si possible avant l’endroit endommagé.
    opens: ch-track-damage-seen
    cites: [pct-9:13.4, pct-9:13.2]
  wire:
    outcome: Abaisser immédiatement les pantographes.
    opens: ch-overhead-line-damage-seen
    cites: [pct-9:9.1.1]
  outside:
    outcome: Déclencher la ligne de train, appuyer sur « Arrêt d’urgence climatisation », puis suivre la procédure de danger.
    opens: ch-danger
    cites: [cff-9.13:2.1.1]
  brakes:
    outcome: Chercher le cas parmi les problèmes de frein.
    opens: ch-symptom-brakes
    cites: [pct-14:3.6.1, pct-14:3.6.2, pct-14:3.3.5]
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
    to: inspect
  inspect:
    do: Contrôler le véhicule, si possible du côté opposé à la voie ou depuis une zone intermédiaire de sécurité.
    opens: ch-leave-cab
    cites: [pct-9:11.2, cff-9.11:4, cff-9.13:2.1.3]
    to: safe-side
  safe-side:
    warn: Si aucun de ces côtés n’est accessible, appliquer les dispositions « Absence de zone intermédiaire de sécurité ».
    opens: ch-between-tracks
    cites: [pct-9:11.2]
    to: part
  part:
    ask: D’où cela vient-il ?
    cites: [cff-9.11:3.1, cff-9.11:4]
    answers:
      - {label: Boîte d’essieu chaude, to: hot-box}
      - {label: Bandage de roue déplacé ou disloqué, to: tyre}
      - {label: Ressort ou suspension, to: suspension}
      - {label: Chasse-corps abaissé, to: rail-guard}
      - {label: Tampon ou attelage abîmé, to: draw-gear}
      - {label: Vitre brisée, to: window}
      - {label: "D’une voiture, autre cause ou cause inconnue", to: coach}
      - {label: Rien de tout cela, to: report}
  hot-box:
    outcome: Suivre la procédure de la boîte d’essieu chaude.
    opens: ch-hot-box
    cites: [cff-9.11:3.1, cff-9.11:4.5]
  tyre:
    outcome: Suivre la procédure du bandage disloqué ou déplacé.
    opens: ch-loose-tyre
    cites: [cff-9.11:3.1.1]
  suspension:
    ask: Quelle suspension est touchée ?
    cites: [cff-9.11:3.1, cff-9.11:4.1, cff-9.11:4.3]
    answers:
      - {label: Ressort ou chandelle, to: spring}
      - {label: Suspension pneumatique, to: air-suspension}
  spring:
    outcome: Suivre la procédure du ressort cassé.
    opens: ch-spring-broken
    cites: [cff-9.11:3.1, cff-9.11:4.1]
  air-suspension:
    outcome: Suivre la procédure de la suspension pneumatique.
    opens: ch-air-suspension-fault
    cites: [cff-9.11:4.3]
  rail-guard:
    outcome: Suivre la procédure du chasse-corps.
    opens: ch-rail-guard-low
    cites: [cff-9.11:3.1.1]
  draw-gear:
    outcome: Suivre la procédure des tampons ou de l’attelage avariés.
    opens: ch-damaged-draw-gear
    cites: [pct-5:3.5.6]
  window:
    ask: Quelle vitre ?
    cites: [cff-9.11:3.2.2, cff-9.11:4.6]
    answers:
      - {label: Vitre de la cabine de tête, to: cab-window}
      - {label: Vitre d’une voiture, to: coach-window}
  cab-window:
    outcome: Suivre la procédure de la vitre de cabine.
    opens: ch-cab-window-damaged
    cites: [cff-9.11:3.2.2]
  coach-window:
    outcome: Suivre la procédure de la fenêtre de voiture.
    opens: ch-coach-window-damaged
    cites: [cff-9.11:4.6]
  coach:
    outcome: Suivre la procédure du bruit anormal ou de l’avarie sur une voiture.
    opens: ch-vehicle-anomaly
    cites: [cff-9.11:4]
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation que le train reste à l’arrêt.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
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
