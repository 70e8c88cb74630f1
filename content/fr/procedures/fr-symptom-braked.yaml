id: fr-symptom-braked
title: Le train a freiné tout seul
applies: Un freinage s’est déclenché sans action du conducteur, qui n’en connaît pas la cause.
roles: [driver]
topic: symptoms
guide: true
keywords: [freinage intempestif, prise en charge, freinage d’urgence, arrêt inattendu, train bloqué, le train s’arrête, Runaway movement, Train data changed, le train s’arrête tout seul]
steps:
  clue:
    ask: Que montrent le DMI et les manomètres ?
    who: Conducteur
    cites: [ope-a:6.41, sncf-017:101.3, sncf-017:302.1, sncf-017:2]
    answers:
      - {label: "Symbole du train trip, avec ou sans message", to: trip}
      - {label: "Un message, sans train trip", to: message}
      - {label: "DMI éteint, ou symbole de panne du système", to: onboard-failure}
      - {label: "Dépression dans la conduite générale, sans explication au DMI", to: brake-pipe}
      - {label: Rien de tout cela, to: report}
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip.
    who: Conducteur
    opens: fr-train-trip
    cites: [ope-a:6.41, sncf-017:301.2.1]
  onboard-failure:
    outcome: Suivre la procédure de la panne du bord ETCS.
    who: Conducteur
    opens: fr-onboard-failure
    cites: [sncf-017:302.1]
  brake-pipe:
    outcome: "Dans une zone limitée à 50 km/h ou moins, le train peut devoir être présumé déraillé : le vérifier tout de suite."
    who: Conducteur
    opens: fr-presumed-derailment
    cites: [sncf-017:101.3]
  message:
    ask: Quel est le message ?
    who: Conducteur
    cites: [ope-a:6.47, ope-a:6.45, ope-a:6.37, ope-a:6.4]
    answers:
      - {label: « Communication error », to: rbc}
      - {label: « Balise read error » ou « Trackside malfunction », to: trackside}
      - {label: « Runaway movement », to: runaway}
      - {label: « Train data changed », to: data-changed}
      - {label: Un autre message, to: other-message}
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
  other-message:
    outcome: Chercher ce message parmi ceux du DMI.
    who: Conducteur
    opens: fr-symptom-dmi
    cites: [sncf-017:101.2, ope-a:5.1]
  report:
    do: "Aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif d’une éventuelle prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [sncf-017:2]
    to: restart
  restart:
    outcome: Chercher la cause selon les consignes opérationnelles. Pour repartir, appliquer les règles de l’arrêt accidentel.
    who: Conducteur
    doubt: Le document ne traite pas d’un freinage de cause inconnue. Il est lu comme un arrêt accidentel.
    opens: fr-accidental-stop
    required: true
    cites: [sncf-017:202.7.1, sncf-017:202.7.2]
