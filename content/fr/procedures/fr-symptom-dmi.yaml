id: fr-symptom-dmi
title: Un message ou un symbole au DMI
applies: Le DMI affiche quelque chose dont le conducteur cherche le sens ou la suite à donner.
roles: [driver]
topic: symptoms
guide: true
keywords: [message DMI, symbole DMI, icône, pictogramme, écran ETCS, message textuel, Route unsuitable, Train is rejected, odometer impaired, Level crossing not protected, Entering FS]
steps:
  kind:
    ask: Que montre le DMI ?
    who: Conducteur
    cites: [ope-a:5.1, sncf-017:304, sncf-017:101.2]
    answers:
      - {label: "Un symbole inconnu ou inutilisé sur le réseau, ou une signalisation anormale", to: anomaly}
      - {label: "Train trip, « Emergency stop » ou « Trackside not compatible »", to: trip}
      - {label: "Rien du tout, une erreur d’autotest ou le symbole de panne du système", to: onboard-failure}
      - {label: "Un symbole de mode, de niveau ou de liaison radio", to: symbol}
      - {label: "Symbole d’une autre fonction en service (pantographe, disjoncteur…)", to: other-symbol}
      - {label: Un message de panne ou de refus, to: fault-message}
      - {label: Un autre message, to: running-message}
  anomaly:
    outcome: S’arrêter d’urgence, puis suivre la procédure de l’anomalie de signalisation.
    who: Conducteur
    opens: fr-signalling-anomaly
    cites: [sncf-017:304, sncf-017:annexe-1]
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip.
    who: Conducteur
    opens: fr-train-trip
    cites: [ope-a:6.41, ope-a:6.34, ope-a:6.43]
  onboard-failure:
    outcome: Suivre la procédure de la panne du bord ETCS.
    who: Conducteur
    opens: fr-onboard-failure
    cites: [sncf-017:302.1]
  other-symbol:
    refer: Agir selon l’appendice A de la STI OPE et les consignes opérationnelles. Si la signalisation paraît anormale, s’arrêter d’urgence.
    who: Conducteur
    cites: [ope-a:5.1, sncf-017:304]
  symbol:
    ask: Quel est ce symbole ?
    who: Conducteur
    cites: [ope-a:5.1, sncf-017:annexe-1]
    answers:
      - {label: "Niveau 0, mode RV, UN ou AD, trou radio", to: anomaly}
      - {label: Mode SR, to: mode-sr}
      - {label: Mode OS, to: mode-os}
      - {label: Mode SH, to: mode-sh}
      - {label: Mode NL, to: mode-nl}
      - {label: Mode FS ou LS, to: mode-fs-ls}
      - {label: Annonce du niveau 1 ou 2, to: transition}
      - {label: Annonce du niveau NTC, to: national-level}
      - {label: Défaut de la liaison radio, to: rbc}
  mode-sr:
    outcome: Appliquer les règles du mode SR.
    who: Conducteur
    opens: fr-mode-sr
    cites: [sncf-017:202.3, ope-a:6.14]
  mode-os:
    outcome: Appliquer les règles du mode OS.
    who: Conducteur
    opens: fr-mode-os
    cites: [sncf-017:202.2, ope-a:6.13]
  mode-sh:
    outcome: Appliquer les règles du mode SH.
    who: Conducteur
    opens: fr-mode-sh
    cites: [sncf-017:202.5]
  mode-nl:
    outcome: Appliquer les règles du mode NL.
    who: Conducteur
    opens: fr-mode-nl
    cites: [sncf-017:202.6]
  mode-fs-ls:
    outcome: En mode FS, ne pas dépasser la vitesse permise au DMI. En mode LS, observer et respecter la signalisation au sol.
    who: Conducteur
    cites: [ope-a:6.12, sncf-017:202.4]
  transition:
    outcome: Suivre la procédure de la transition.
    who: Conducteur
    opens: fr-transition
    cites: [sncf-017:201.1, sncf-017:201.2]
  national-level:
    refer: Acquitter quand le cadre clignote. La transition vers la signalisation nationale relève du document RFN-IG-SE 02 C-00-n°002.
    who: Conducteur
    cites: [ope-a:6.11, sncf-017:1]
  fault-message:
    ask: Quel est le message ?
    who: Conducteur
    cites: [ope-a:5.1, sncf-017:302.2]
    answers:
      - {label: « Communication error », to: rbc}
      - {label: "« Balise read error », « Trackside malfunction » ou autre panne du sol", to: trackside}
      - {label: « Route unsuitable », to: unsuitable}
      - {label: « Level crossing not protected », to: level-crossing}
      - {label: « SH refused » ou « SH request failed », to: shunting-refused}
      - {label: « Train is rejected », to: rejected}
      - {label: « odometer impaired », to: report-failure}
      - {label: Un autre message, to: other-message}
  unsuitable:
    outcome: S’arrêter au frein de service, aviser l’agent-circulation et suivre ses instructions.
    who: Conducteur
    inform: [Agent-circulation]
    restriction:
      stop: true
      until: jusqu’aux instructions de l’agent-circulation
    cites: [ope-a:6.38]
  level-crossing:
    ask: Le franchissement du passage à niveau est-il autorisé ?
    who: Conducteur
    cites: [ope-a:6.44, ope-b2:7]
    answers:
      - {label: Pas d’autorisation, to: before-level-crossing}
      - {label: Autorisation reçue, to: pass-level-crossing}
  before-level-crossing:
    outcome: Ne pas franchir le passage à niveau sans y être autorisé. L’agent-circulation le permet par une IE 8.
    who: Conducteur
    restriction:
      stop: true
      stop_at: le passage à niveau
      until: jusqu’à l’autorisation de le franchir
      name: fr-level-crossing
      ended_by: [ie-8]
    opens: ie-8
    cites: [ope-a:6.44, ope-b2:7, ope-c:C2]
  pass-level-crossing:
    do: Le franchir comme prescrit. Siffler à l’approche si c’est nécessaire ou ordonné.
    who: Conducteur
    lifts: [fr-level-crossing]
    cites: [ope-b2:7]
    to: leave-level-crossing
  leave-level-crossing:
    outcome: Si le passage est obstrué, tout faire pour s’arrêter. S’il est libre, accélérer dès que la tête du train l’a dégagé.
    who: Conducteur
    cites: [ope-b2:7]
  shunting-refused:
    outcome: Aviser l’agent-circulation. Le mode SH est interdit en niveau 2.
    who: Conducteur
    inform: [Agent-circulation]
    opens: fr-mode-sh
    cites: [ope-a:6.3, sncf-017:202.5]
  rejected:
    refer: Aviser l’agent-circulation et appliquer avec lui les règles de SNCF Réseau sur le rejet d’un train.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.40]
  report-failure:
    do: Aviser l’agent-circulation de la panne, du lieu et des restrictions du train s’il devait continuer.
    who: Conducteur
    inform: [Agent-circulation]
    states: [fr-odometer-impaired]
    cites: [ope-a:6.57, ope-b2:15]
    to: wait-permission
  wait-permission:
    outcome: Ne pas partir ni repartir sans la permission de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
    cites: [ope-b2:15]
  running-message:
    ask: Quel est le message ?
    who: Conducteur
    cites: [ope-a:5.1, sncf-017:101.2, sncf-017:101.3]
    answers:
      - {label: « Entering FS » ou « Entering OS », to: entering}
      - {label: « Proximité chantier » ou « LTV ≤ à 50 km/h », to: work-site}
      - {label: "« Baissez panto BIMODE », « Levez panto BIMODE » ou butée", to: pantograph}
      - {label: « Runaway movement », to: runaway}
      - {label: "« Train data changed », avec freinage", to: data-changed}
      - {label: "« Train data changed », sans freinage", to: data-noted}
      - {label: « No track condition will be received », to: mode-nl}
      - {label: Un autre message, to: other-message}
  entering:
    outcome: Garder la vitesse ou le mode le plus restrictif donné auparavant par le DMI ou la signalisation au sol.
    who: Conducteur
    restriction:
      condition: Garder la vitesse ou le mode antérieur le plus restrictif
      where: tant que « Entering FS » ou « Entering OS » est affiché
      local: true
    cites: [sncf-017:202.1, sncf-017:202.2, ope-a:6.12, ope-a:6.13]
  work-site:
    outcome: Respecter la limitation. Si elle est de 50 km/h ou moins, une dépression non provoquée ou une torche rouge fait présumer un déraillement.
    who: Conducteur
    opens: fr-presumed-derailment
    cites: [sncf-017:101.3]
  pantograph:
    outcome: Suivre la procédure des messages de pantographe.
    who: Conducteur
    opens: fr-pantograph-message
    cites: [sncf-017:101.4.1, sncf-017:101.4.2]
  data-noted:
    outcome: Tenir compte des nouvelles données du train.
    who: Conducteur
    cites: [ope-a:6.4]
  other-message:
    refer: Exécuter un message national qui donne un ordre ; pour les autres, voir les consignes opérationnelles. Si la signalisation paraît anormale, s’arrêter d’urgence.
    who: Conducteur
    cites: [sncf-017:101.2, sncf-017:304, sncf-017:302.2]
  rbc:
    outcome: Suivre la procédure de la perte de communication avec le RBC.
    who: Conducteur
    opens: fr-rbc-loss
    cites: [ope-a:6.47, ope-a:6.48, sncf-017:302.3]
  trackside:
    outcome: Suivre la procédure de la panne du sol ETCS.
    who: Conducteur
    opens: fr-trackside-failure
    cites: [sncf-017:302.2, ope-a:6.45, ope-a:6.42]
  runaway:
    outcome: Immobiliser le train selon les règles de l’entreprise ferroviaire, puis acquitter le freinage.
    who: Conducteur
    cites: [ope-a:6.37]
  data-changed:
    do: À l’arrêt, acquitter le freinage, modifier ou valider les données du train si le bord le demande, et en tenir compte.
    who: Conducteur
    cites: [ope-a:6.4]
    to: data-authority
  data-authority:
    ask: Quelle est la situation une fois le train arrêté ?
    who: Conducteur
    cites: [ope-a:6.4]
    answers:
      - {label: "Niveau 2, nouvelle MA reçue", to: data-restart}
      - {label: "Niveau 1, ou niveau 2 sans nouvelle MA", to: data-pass-eoa}
  data-restart:
    outcome: Vérifier que le DMI permet de repartir et suivre ses indications.
    who: Conducteur
    cites: [ope-a:6.4, sncf-017:202.7.2]
  data-pass-eoa:
    outcome: "Ne repartir qu’avec une IE 1 : suivre la procédure de franchissement d’un EOA."
    opens: fr-pass-eoa
    required: true
    enter_at: report
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 1
      name: fr-await-ie-1
      ended_by: [ie-1]
    cites: [ope-a:6.4, ope-a:6.39, ope-a:5.1]
