id: fr-stopped-at-marker
title: Arrêté devant un repère d’arrêt ETCS
applies: Le train attend devant un repère d’arrêt ETCS, seul ou derrière d’autres circulations.
roles: [driver, signaller]
topic: running
keywords: [se faire reconnaître, repère fermé, train suiveur, plusieurs trains, deuxième train, La Milesse, Connerré, nord du Mans, zone de proximité, attente, autre train arrêté devant moi, plusieurs trains au même repère]
steps:
  position:
    ask: Où le train se trouve-t-il ?
    who: Conducteur
    cites: [sncf-017:202.8.1, sncf-017:202.8.2]
    answers:
      - {label: Premier devant le repère, to: report}
      - {label: "Derrière une autre circulation, niveau 1 sans signalisation au sol", to: queue-level-1}
      - {label: "Derrière une autre circulation, niveau 2", to: not-your-authority}
  queue-level-1:
    outcome: Attendre d’être le premier devant le repère, et seulement alors se faire reconnaître de l’agent-circulation.
    who: Conducteur
    restriction:
      condition: Ne se faire reconnaître qu’une fois premier devant le repère
    cites: [sncf-017:202.8.1]
  not-your-authority:
    warn: Dans la zone de proximité, la MA donnée au premier train peut s’afficher aussi, en mode OS. Elle s’annule quand il franchit le repère.
    who: Conducteur
    cites: [sncf-017:202.8.2]
    to: queue-level-2
  queue-level-2:
    outcome: Attendre d’être le premier devant le repère pour suivre ce qu’affiche le DMI.
    who: Conducteur
    restriction:
      condition: Ne pas suivre la MA affichée
      until: jusqu’à être le premier train devant le repère
    cites: [sncf-017:202.8.2]
  report:
    do: "Se faire reconnaître de l’agent-circulation : niveau, mode, kilomètre, voie et repère."
    who: Conducteur
    inform: [Agent-circulation]
    doubt: L’article 401 l’impose en niveau 1 sans signalisation au sol, entre La Milesse et Conneré. Ailleurs, le document ne fixe pas le moment de cet appel ; la même conduite est retenue.
    cites: [sncf-017:401, sncf-017:2]
    to: result
  result:
    ask: Quelle est la situation ?
    who: Conducteur
    cites: [sncf-017:401, sncf-017:203]
    answers:
      - {label: Le conducteur a les informations pour repartir de lui-même, to: restart}
      - {label: "Il ne les a pas, et l’agent-circulation répond", to: may-pass}
      - {label: "Il ne les a pas, et l’agent-circulation est injoignable", to: no-contact}
  restart:
    outcome: Repartir selon les indications du DMI.
    who: Conducteur
    cites: [sncf-017:401, ope-a:5.1]
  may-pass:
    ask: Quelque chose s’oppose-t-il au franchissement ?
    who: Agent-circulation
    cites: [sncf-017:401]
    answers:
      - {label: Rien ne s’y oppose, to: pass-eoa}
      - {label: Le train doit attendre, to: wait}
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
    cites: [sncf-017:401, sncf-017:301.1, ope-a:5.1]
  wait:
    outcome: Rester à l’arrêt jusqu’à l’autorisation de l’agent-circulation.
    who: Conducteur
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-await-ie-1
      ended_by: [ie-1, ie-7]
    cites: [sncf-017:401, ope-a:5.1]
  no-contact:
    outcome: Suivre la procédure prévue quand il est impossible de se faire reconnaître.
    who: Conducteur
    opens: fr-no-contact
    required: true
    cites: [sncf-017:203]
