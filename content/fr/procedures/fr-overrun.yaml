id: fr-overrun
title: Signal franchi
applies: Un signal d’arrêt, un repère d’arrêt ETCS ou un EOA a été franchi sans autorisation, avec ou sans train trip.
roles: [driver]
topic: danger
keywords: [franchissement intempestif, sans train trip, carré franchi, carré violet, guidon d’arrêt, sémaphore de BAPR, repère dépassé, signal grillé, SPAD, stop if in SR, signal franchi sans freinage automatique]
emergency: true
icon: hand-back-left
by_heart: true
steps:
  stop:
    do: S’arrêter immédiatement.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-overrun-stop
      ended_by: [ie-1, ie-2]
    cites: [ope-b2:16]
    to: tell
  tell:
    do: Aviser l’agent-circulation et faire le nécessaire pour protéger toutes les circulations.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:16]
    to: tripped
  tripped:
    ask: Un train trip s’est-il déclenché ?
    who: Conducteur
    cites: [sncf-017:301.2.1, sncf-017:301.2.2]
    answers:
      - {label: Train trip affiché au DMI, to: trip}
      - {label: Pas de train trip, to: what-passed}
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip.
    who: Conducteur
    opens: fr-train-trip
    required: true
    cites: [sncf-017:301.2.1, ope-a:6.41]
  what-passed:
    ask: Qu’est-ce qui a été franchi ?
    who: Conducteur
    details:
      - "Le train trip peut manquer : arrêt avant son point de déclenchement, Cv sans équipement ETCS, repère sans balise « stop if in SR »."
    cites: [sncf-017:301.2.2]
    answers:
      - {label: "Carré, carré violet ou guidon d’arrêt (niveau 1 avec signalisation au sol)", to: emergency-call}
      - {label: Repère d’arrêt ETCS ou EOA, to: emergency-call}
      - {label: Sémaphore de BAPR (niveau 1 avec signalisation au sol), to: semaphore-report}
      - {label: Autre signal d’arrêt, to: other-report}
  semaphore-report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:16, sncf-017:2]
    to: semaphore
  semaphore:
    refer: Pour un sémaphore de BAPR franchi sans train trip, appliquer le document RFN-IG-SE 01 B-00-n°007.
    cites: [sncf-017:301.2.2, ope-b2:16]
  other-report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:16, sncf-017:2]
    to: other-signal
  other-signal:
    refer: Protéger les circulations, attendre les instructions de l’agent-circulation et consulter le document RFN-IG-SE 01 B-00-n°007.
    doubt: L’article 301.2.2 ne traite pas les autres signaux. Le document cité est celui auquel il renvoie pour les signaux d’arrêt.
    cites: [sncf-017:301.2.2, ope-b2:16]
  emergency-call:
    do: Alerter aussitôt l’agent-circulation par l’appel d’urgence.
    who: Conducteur
    inform: [Agent-circulation]
    doubt: Pour un repère d’arrêt ETCS, l’article 301.2.2 ne cite que le mode SR. Les mêmes mesures d’urgence sont retenues dans les autres modes et pour tout EOA.
    cites: [sncf-017:301.2.2, ope-a:6.34, ope-b2:14]
    to: protect
  protect:
    do: "Prendre les mesures d’urgence (STI OPE 6.34) : faire arrêter tout train menacé et parer à tout dommage."
    who: Tout agent
    cites: [sncf-017:301.2.2, ope-a:6.34, ope-b2:14]
    to: alert
  alert:
    do: Arrêter les trains menacés et alerter les conducteurs concernés, par appel d’urgence ou tout autre moyen.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [ope-a:6.34, ope-b2:14]
    to: hold
  hold:
    do: Au besoin, maintenir les trains à l’arrêt par une IE 3. En niveau 2, l’ordre d’arrêt d’urgence ETCS peut servir à les arrêter.
    who: Agent-circulation
    opens: ie-3
    cites: [ope-a:6.34]
    to: report
  report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:2, ope-b2:16]
    to: mode
  mode:
    ask: Dans quel mode le train circule-t-il ?
    cites: [sncf-017:301.2.2]
    answers:
      - {label: Autre mode que LS, to: may-restart}
      - {label: Mode LS, to: limited-supervision}
  limited-supervision:
    refer: En mode LS, le franchissement du signal d’arrêt s’autorise selon le document RFN-IG-SE 01 B-00-n°007.
    cites: [sncf-017:301.2.2, ope-b2:16]
  may-restart:
    ask: La remise en marche peut-elle être autorisée ?
    who: Agent-circulation
    cites: [ope-a:6.34]
    answers:
      - {label: Elle peut se faire sans danger, to: as-if-before}
      - {label: Pas encore, to: wait}
  wait:
    outcome: Rester à l’arrêt jusqu’à l’autorisation de l’agent-circulation.
    who: Conducteur
    cites: [ope-a:6.34, sncf-017:301.2.2]
  as-if-before:
    warn: Agir tous deux comme si le train attendait encore devant le signal, le repère ou l’EOA franchi.
    cites: [sncf-017:301.2.2]
    to: revoke
  revoke:
    do: Lever l’ordre d’arrêt d’urgence s’il a été donné. Une IE 3 en cours sera révoquée par l’IE 1.
    who: Agent-circulation
    cites: [ope-a:6.34, ope-c:C2]
    to: check-route
  check-route:
    do: Vérifier que toutes les conditions de l’itinéraire sont remplies.
    who: Agent-circulation
    cites: [sncf-017:301.2.2, ope-a:6.39]
    to: check-limits
  check-limits:
    do: Rechercher les restrictions, instructions et limitations temporaires de vitesse à inscrire sur l’IE.
    who: Agent-circulation
    cites: [ope-a:6.39, ope-a:6.34]
    to: issue-order
  issue-order:
    do: Délivrer une IE 1 pour la remise en marche. La dispense de marche à vue n’est permise que si la voie est reconnue libre jusqu’au bout de l’autorisation.
    who: Agent-circulation
    opens: ie-1
    cites: [sncf-017:301.2.2, ope-a:6.39]
    to: directions
  directions:
    ask: Plusieurs directions sont-elles accessibles ?
    who: Agent-circulation
    cites: [sncf-017:301.1]
    answers:
      - {label: "Plusieurs, et la signalisation n’indique pas laquelle est donnée", to: tell-direction}
      - {label: "Une seule, ou la signalisation indique la direction", to: check-order}
  tell-direction:
    do: Avec l’autorisation, dire verbalement au conducteur quelle direction lui est donnée.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [sncf-017:301.1]
    to: check-order
  check-order:
    do: Vérifier que l’IE vise bien ce train et ce lieu, puis déterminer la vitesse limite applicable.
    who: Conducteur
    details:
      - C’est la plus basse parmi celles du mode SR, du train, de l’horaire ou du livret de ligne, des limitations temporaires et de l’IE.
    lifts: [fr-overrun-stop]
    cites: [ope-a:6.39, ope-c:C2, ope-a:4.2]
    to: sr-on-sight
  sr-on-sight:
    warn: En mode SR, marcher à vue, à moins qu’une IE en dispense.
    who: Conducteur
    restriction:
      on_sight: true
      where: en mode SR, sauf dispense
      local: false
      name: fr-sr-on-sight
    cites: [ope-a:6.14, ope-b2:9]
    to: override
  override:
    do: Activer la fonction Override et attendre son symbole au DMI.
    who: Conducteur
    cites: [ope-a:6.39]
    to: can-pass
  can-pass:
    ask: Le franchissement est-il possible ?
    who: Conducteur
    cites: [sncf-017:301.1, ope-a:6.39]
    answers:
      - {label: "Possible : le symbole Override est affiché", to: pass}
      - {label: "Impossible, malgré l’autorisation", to: report-impossible}
  report-impossible:
    do: Aviser l’agent-circulation que l’EOA ne peut pas être franchi.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:301.1]
    to: invalidate-position
  invalidate-position:
    do: Avant de franchir, invalider la position du train selon la documentation opérationnelle, pour pouvoir passer en SR.
    who: Conducteur
    cites: [sncf-017:301.1]
    to: pass
  pass:
    do: Avancer à 30 km/h au plus tant que la fonction Override est active.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: tant que la fonction Override est active
      local: true
    cites: [sncf-017:301.1, ope-a:6.39]
    to: temporary-single-line
  temporary-single-line:
    ask: Le train circule-t-il à contre-sens sur une voie unique temporaire (VUT) ?
    who: Conducteur
    cites: [sncf-017:202.3]
    answers:
      - {label: "Hors VUT, ou sur VUT dans le sens normal", to: sr-30}
      - {label: À contre-sens sur VUT, to: sr-70}
  sr-30:
    do: En mode SR, ne pas dépasser 30 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 30
      where: en mode SR
      local: false
      name: fr-sr-30
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-70:
    do: En mode SR à contre-sens sur VUT, ne pas dépasser 70 km/h, ni aucune limite plus basse.
    who: Conducteur
    restriction:
      vmax_kmh: 70
      where: en mode SR, à contre-sens sur VUT
      local: false
    cites: [sncf-017:202.3, ope-a:6.14]
    to: sr-signals
  sr-signals:
    do: Observer la signalisation au sol. En SR, s’arrêter à tout repère d’arrêt ETCS qu’aucune IE n’autorise à franchir, et aviser.
    who: Conducteur
    cites: [sncf-017:202.3, ope-a:6.14, ope-a:5.1]
    to: line
  line:
    ask: Sur quelle ligne le train repart-il ?
    who: Conducteur
    cites: [ope-a:6.34]
    answers:
      - {label: Niveau 1 avec signalisation au sol, to: to-next-signal}
      - {label: "Niveau 1 sans signalisation au sol, ou niveau 2", to: exemption}
  to-next-signal:
    outcome: Marcher à vue jusqu’au prochain signal au sol, puis tant que le mode SR reste affiché si l’IE n’en dispense pas.
    who: Conducteur
    restriction:
      on_sight: true
      until: jusqu’au prochain signal au sol, puis en mode SR sauf dispense
    doubt: La STI OPE (6.34) impose cette marche à vue sans prévoir de dispense. Elle est donc maintenue jusqu’au signal, même si l’IE 1 en dispense.
    cites: [ope-a:6.34, ope-a:6.14]
  exemption:
    ask: Une IE 1, 2 ou 7 dispense-t-elle de la marche à vue ?
    who: Conducteur
    cites: [ope-a:6.14]
    answers:
      - {label: Pas de dispense, to: on-sight}
      - {label: Dispense portée sur l’IE, to: waived}
  on-sight:
    outcome: Circuler en marche à vue tant que le mode SR est affiché.
    who: Conducteur
    cites: [ope-a:6.14, ope-b2:9]
  waived:
    observe: La dispense lève la marche à vue du mode SR.
    lifts: [fr-sr-on-sight]
    cites: [ope-a:6.14]
    to: exempt
  exempt:
    outcome: Circuler sans marche à vue, dans les limites de l’IE et à la vitesse permise en mode SR.
    who: Conducteur
    cites: [ope-a:6.14, ope-c:C2]
