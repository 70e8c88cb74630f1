id: fr-rbc-loss
title: Perte de communication avec le RBC
applies: En niveau 2, la liaison avec le RBC ne s’établit pas ou se perd, ou la radio ETCS du bord est en panne.
roles: [driver, signaller]
topic: etcs
keywords: [perte RBC, Communication error, pas de connexion, liaison radio perdue, GSM-R DATA, panne radio ETCS, modem, absence de RBC, passer en TVM, niveau 2, symbole de liaison radio barré]
steps:
  symptom:
    ask: Que constate le conducteur ?
    who: Conducteur
    cites: [sncf-017:302.3, ope-a:6.47, ope-a:6.48, ope-a:6.50]
    answers:
      - {label: "Freinage et message « Communication error », sans train trip", to: report-at-stop}
      - {label: Symbole de défaut de la liaison radio, to: check-data}
      - {label: Équipement radio du bord en panne, to: report-equipment}
      - {label: Train trip, to: trip}
  trip:
    outcome: Présumer un danger et suivre la procédure du train trip.
    who: Conducteur
    opens: fr-train-trip
    required: true
    cites: [ope-a:6.41]
  report-at-stop:
    do: "Une fois arrêté, aviser l’agent-circulation : niveau, mode, kilomètre, voie, repère et motif de la prise en charge."
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.47, sncf-017:2]
    to: new-authority
  new-authority:
    ask: Une nouvelle MA est-elle arrivée ?
    who: Conducteur
    cites: [ope-a:6.47]
    answers:
      - {label: Nouvelle MA reçue, to: restored}
      - {label: Pas de nouvelle MA, to: solution}
  restored:
    outcome: Vérifier que le DMI permet de repartir et suivre ses indications.
    who: Conducteur
    cites: [ope-a:6.47, ope-a:6.48, sncf-017:202.7.2]
  check-data:
    do: Contrôler le niveau, l’identifiant du réseau radio, celui du RBC et son numéro d’appel. Les corriger au besoin, à l’arrêt.
    who: Conducteur
    cites: [ope-a:6.48, ope-a:6.1]
    to: connected
  connected:
    ask: La liaison avec le RBC s’établit-elle ?
    who: Conducteur
    cites: [ope-a:6.48]
    answers:
      - {label: Liaison établie, to: restored}
      - {label: Toujours pas de liaison, to: report}
  report:
    do: Aviser l’agent-circulation de la situation.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.48]
    to: movement
  movement:
    ask: De quel mouvement s’agit-il ?
    who: Conducteur
    doubt: La copie consultée de la règle 6.48 a perdu les intitulés de ses trois cas. Ils sont déduits de son texte et du tableau des règles non harmonisées.
    cites: [ope-a:6.48]
    answers:
      - {label: "Train, engin de tête", to: solution}
      - {label: Engin qui n’est pas en tête d’une double traction, to: tandem}
      - {label: Manœuvre en mode SH, to: shunting}
  tandem:
    refer: Prévenir le conducteur de tête et appliquer avec lui les règles de l’entreprise ferroviaire. Le mode NL est interdit en niveau 2.
    who: Conducteur
    inform: [Conducteur de tête]
    cites: [ope-a:6.48, sncf-017:202.6]
  shunting:
    outcome: "Ne pas sélectionner le mode SH : il est interdit en niveau 2 et en niveau NTC."
    who: Conducteur
    restriction:
      condition: Modes SH et PS interdits
      where: en niveau 2 et en niveau NTC
      local: true
    cites: [sncf-017:202.5, ope-a:6.48]
  solution:
    ask: Quelle solution l’agent-circulation retient-il ?
    who: Agent-circulation
    cites: [sncf-017:302.3, ope-a:6.47, ope-a:6.48]
    answers:
      - {label: Autoriser le franchissement de l’EOA, to: pass-eoa}
      - {label: "Faire changer d’extrémité, si c’est possible", to: change-ends}
      - {label: "Faire passer du niveau 2 à la TVM, si c’est possible", to: tvm}
      - {label: Faire demander le secours, to: assistance}
  pass-eoa:
    outcome: "Ne repartir qu’avec une IE 1 : suivre la procédure de franchissement d’un EOA."
    opens: fr-pass-eoa
    required: true
    enter_at: mode
    restriction:
      stop: true
      until: jusqu’à la réception d’une IE 1
      name: fr-await-ie-1
      ended_by: [ie-1]
    cites: [ope-a:6.47, ope-a:6.48, ope-a:6.39, ope-a:5.1]
  report-equipment:
    do: Aviser l’agent-circulation de la situation.
    who: Conducteur
    inform: [Agent-circulation]
    states: [fr-etcs-radio-failed]
    cites: [ope-a:6.50]
    to: when
  when:
    ask: Quand la panne est-elle apparue ?
    who: Conducteur
    doubt: La copie consultée de la règle 6.50 a perdu ses sous-titres. La distinction entre préparation et marche est déduite de son texte.
    cites: [ope-a:6.50]
    answers:
      - {label: À la préparation de l’engin, to: change-unit}
      - {label: En marche, to: report-failure}
  change-unit:
    do: Demander un autre engin moteur.
    who: Conducteur
    cites: [ope-a:6.50]
    to: must-move
  must-move:
    ask: L’engin en panne doit-il être déplacé ?
    cites: [ope-a:6.50]
    answers:
      - {label: Il doit être déplacé, to: move-unit}
      - {label: Il reste sur place, to: switch-off}
  move-unit:
    do: Le dire à l’agent-circulation, puis appliquer ses instructions et les règles de l’entreprise ferroviaire.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-a:6.50]
    to: equipment-solution
  switch-off:
    outcome: Éteindre le bord ETCS.
    who: Conducteur
    cites: [ope-a:6.50]
  report-failure:
    do: Aviser l’agent-circulation de la panne, du lieu et des restrictions du train s’il devait continuer.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:15]
    to: wait-permission
  wait-permission:
    warn: Ne pas partir ni repartir sans la permission de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-permission
    cites: [ope-b2:15]
    to: equipment-solution
  equipment-solution:
    ask: Quelle solution l’agent-circulation retient-il ?
    who: Agent-circulation
    cites: [sncf-017:302.3, ope-b2:15]
    answers:
      - {label: "Faire changer d’extrémité, si c’est possible", to: may-change-ends}
      - {label: "Faire passer du niveau 2 à la TVM, si c’est possible", to: may-switch}
      - {label: Faire demander le secours, to: assistance}
      - {label: Donner d’autres instructions, to: other-instructions}
  other-instructions:
    outcome: Suivre les instructions de l’agent-circulation. S’il permet de continuer, respecter les restrictions du train.
    who: Conducteur
    cites: [ope-b2:15, ope-a:6.50]
  may-change-ends:
    do: Obtenir la permission de l’agent-circulation pour ce mouvement.
    who: Conducteur
    lifts: [fr-await-permission]
    cites: [ope-b2:15, sncf-017:302.3]
    to: change-ends
  change-ends:
    outcome: À la demande de l’agent-circulation, changer d’extrémité et revenir à un point de transition ou de garage.
    who: Conducteur
    cites: [sncf-017:302.3]
  may-switch:
    do: Obtenir la permission de l’agent-circulation pour ce mouvement.
    who: Conducteur
    lifts: [fr-await-permission]
    cites: [ope-b2:15, sncf-017:302.3]
    to: tvm
  tvm:
    refer: Sur l’ordre verbal de l’agent-circulation, passer du niveau 2 à la TVM selon le document RFN-IG-SE 02 C-00-n°002.
    cites: [sncf-017:302.3]
  assistance:
    outcome: Demander le secours. Ne plus déplacer le train avant son arrivée, sauf autre accord avec l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’arrivée du secours ou à un autre accord avec l’agent-circulation
      name: fr-await-assistance
    opens: fr-assistance
    required: true
    enter_at: agree
    cites: [sncf-017:302.3, ope-b2:10]
