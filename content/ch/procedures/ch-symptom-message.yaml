id: ch-symptom-message
title: Un message au DMI ou à la CabRadio
applies: Un message, un appel ou une alarme arrive en cabine, et le mécanicien ne sait pas quelle procédure suivre.
roles: [driver]
topic: symptoms
guide: true
keywords: [message inconnu, écran, affichage, alarme en cabine, voyant, message d’erreur, radio, appel d’urgence confus, appel incompréhensible, écran de diagnostic]
steps:
  message:
    ask: Quel est le message ?
    cites: [cff-9.13:2.3.2, cff-l1:6.1, cff-9.13:3, cff-9.13:5.2, pct-9:14.1]
    answers:
      - {label: "« STOP STAFF », « 1839 » ou « Arrêt de secours »", to: stop-staff}
      - {label: "« PN hors service », « Bue ausser Betrieb », « PL fuori servizio »", to: crossing}
      - {label: Un appel d’urgence, to: call}
      - {label: "Frein d’alarme tiré, ou demande de freinage d’urgence", to: emergency-brake}
      - {label: Une alarme incendie, to: fire}
      - {label: Autre chose au DMI ou au contrôle de la marche, to: dmi}
      - {label: Autre chose à la CabRadio, to: radio}
      - {label: Autre chose au pupitre ou à l’écran de diagnostic, to: desk}
  stop-staff:
    outcome: Arrêter immédiatement le train, même dans un tunnel ou sur un pont.
    opens: ch-stop-staff
    cites: [cff-9.13:2.3.2]
  crossing:
    outcome: Freiner immédiatement et suivre l’aide-mémoire E.
    opens: ch-l1-e-crossing-balise
    doubt: L’aide-mémoire E est écrit pour l’ETCS Level 1.
    cites: [cff-l1:6.1]
  call:
    ask: L’appel d’urgence est-il compréhensible ?
    cites: [pct-9:14.1, pct-9:13.2]
    answers:
      - {label: Appel confus, to: on-sight}
      - {label: Appel clair, to: clear-call}
  clear-call:
    outcome: "Un appel d’urgence signale un danger : agir aussitôt selon ce qu’il annonce."
    opens: ch-danger
    cites: [pct-9:13.2, pct-9:13.4]
  on-sight:
    outcome: Passer immédiatement en marche à vue, éviter d’entrer dans un tunnel, et suivre la procédure de l’appel confus.
    opens: ch-unclear-emergency-call
    required: true
    cites: [pct-9:14.1]
  emergency-brake:
    outcome: "Arrêter immédiatement le train. Seule exception, hors déraillement : éviter un arrêt dans un tunnel ou sur un pont."
    opens: ch-emergency-brake
    cites: [cff-9.13:3]
  fire:
    outcome: Réduire la vitesse à 80 km/h et suivre la procédure d’incendie à bord.
    opens: ch-fire-on-board
    required: true
    doubt: Tant qu’elle n’est pas contrôlée, l’alarme est traitée ici comme un incendie.
    cites: [cff-9.13:5.4, cff-9.13:5.1, cff-9.13:5.2]
  dmi:
    ask: Qu’indique l’équipement ?
    cites: [cff-l1:4.1, cff-l1:8.1, cff-9.10:1.1.1, pct-9:10.2]
    answers:
      - {label: "Level 1 : train freiné, message de balise ou de loop", to: balise}
      - {label: "Level 1 : Trip « TR », fin d’autorisation dépassée", to: trip}
      - {label: "« System Failure », ou panne du ZUB, du Signum ou de l’ETM", to: protection-failure}
      - {label: "Hors Level 2 : erreur au passage d’un équipement de voie, sans freinage", to: trackside}
      - {label: "Level 2 : Trip ou autre message", to: level-2}
      - {label: Un autre message, to: other-dmi}
  balise:
    outcome: Suivre l’aide-mémoire G.
    opens: ch-l1-g-balise-fault
    cites: [cff-l1:8.1]
  trip:
    outcome: Suivre l’aide-mémoire C.
    opens: ch-l1-c-trip
    cites: [cff-l1:4.1]
  protection-failure:
    outcome: Suivre la procédure de la panne du contrôle de la marche des trains.
    opens: ch-train-protection-failure
    cites: [cff-9.10:1.1.1]
  trackside:
    outcome: Suivre la procédure du contrôle de la marche qui réagit à un signal.
    opens: ch-protection-at-clear-signal
    cites: [pct-9:10.2, pct-9:10.1]
  level-2:
    refer: Se concerter avec le chef-circulation et suivre l’aide-mémoire ETCS L2 et I-30111, qui ne sont pas repris ici.
    doubt: "L’aide-mémoire disponible ne vaut que pour le Level 1 : ne pas l’appliquer en Level 2."
    inform: [Chef-circulation]
    cites: [cff-l1:1.2, cff-l1:1.3]
  other-dmi:
    refer: Ce message n’est pas traité ici. Donner au chef-circulation le mode et la position du train, convenir de la suite, et consulter I-30111 et le livret de matériel roulant.
    inform: [Chef-circulation]
    cites: [cff-l1:1.2, cff-l1:1.3]
  radio:
    ask: Que montre la CabRadio ?
    cites: [cff-9.11:12.1.1, cff-3.0:4.2.1]
    answers:
      - {label: Elle est éteinte ou en dérangement, to: radio-failure}
      - {label: Pas de réseau « GSM-R CH », to: no-network}
      - {label: Un autre message, to: safe}
  radio-failure:
    outcome: Suivre la procédure de la CabRadio en panne.
    opens: ch-cab-radio-failure
    cites: [cff-9.11:12.1.1, cff-9.11:12.1.2]
  no-network:
    outcome: Suivre la procédure du tronçon sans couverture GSM-R.
    opens: ch-no-gsm-r-coverage
    cites: [cff-3.0:4.2.1]
  desk:
    ask: Que signale le véhicule ?
    cites: [cff-9.9:1.1, cff-9.11:6.4, cff-9.13:4.1, cff-9.11:10.1, pct-9:9.2]
    answers:
      - {label: Plus de tension à la ligne de contact, to: no-voltage}
      - {label: Protection contre les chocs du pantographe, to: pantograph}
      - {label: "Lampe rouge des portes, porte ou marchepied", to: door}
      - {label: Signal de détresse d’un voyageur, to: distress}
      - {label: "Dérangement des freins, du NBA ou du NBÜ", to: brakes}
      - {label: Panne du dispositif de sécurité, to: vigilance}
      - {label: Dérangement de l’indicateur de vitesse, to: speedometer}
      - {label: "Dérangement de la détection d’incendie, sans alarme", to: detection}
      - {label: Rien de tout cela, to: safe}
  no-voltage:
    outcome: Si la tension ne revient pas tout de suite, passer en marche à vue et suivre la procédure de la ligne sans tension.
    opens: ch-overhead-line-dead
    cites: [pct-9:9.2]
  pantograph:
    outcome: Suivre la procédure du choc au pantographe.
    opens: ch-pantograph-shock
    cites: [cff-9.9:1.1]
  door:
    outcome: Chercher le cas parmi les problèmes de porte.
    opens: ch-door-fault
    cites: [cff-9.11:6, cff-9.11:6.4]
  distress:
    outcome: Suivre la procédure du signal de détresse.
    opens: ch-passenger-distress
    cites: [cff-9.13:4.1]
  brakes:
    outcome: Chercher le cas parmi les problèmes de frein.
    opens: ch-symptom-brakes
    cites: [cff-9.12:1, cff-9.11:11.1]
  vigilance:
    outcome: Appliquer la procédure du dispositif de sécurité.
    opens: ch-vigilance-failure
    cites: [cff-9.10:2.1]
  speedometer:
    outcome: Suivre la procédure de l’indicateur de vitesse en panne.
    opens: ch-speedometer-failure
    cites: [cff-9.11:10.1]
  detection:
    outcome: Suivre la procédure de la détection d’incendie en dérangement.
    opens: ch-fire-detection-fault
    cites: [cff-9.11:4.10]
  safe:
    ask: Cela peut-il mettre des personnes en danger, ou abîmer des installations ou des véhicules ?
    cites: [pct-9:11.1, pct-9:11.2]
    answers:
      - {label: "Danger possible, ou impossible à exclure", to: hold}
      - {label: Aucun danger, to: report}
  hold:
    do: Ne pas partir ni poursuivre la marche. Aviser aussitôt le chef-circulation.
    restriction: {stop: true, until: jusqu’à ce que tout danger soit exclu}
    inform: [Chef-circulation]
    cites: [pct-9:11.1, pct-9:13.5]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: unknown
  unknown:
    refer: "Ce cas n’est pas traité ici : voir le livret de matériel roulant. Si l’on ne peut pas décider sur place, appeler le service technique."
    cites: [pct-9:11.2]
