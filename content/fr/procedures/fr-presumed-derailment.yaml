id: fr-presumed-derailment
title: Dépression CG ou torche rouge
applies: La conduite générale se vide sans action du conducteur, ou une torche à flamme rouge ou sa lueur est visible.
roles: [driver]
topic: danger
keywords: [dépression CG, conduite générale, fuite, torche à flamme rouge, lueur rouge, déraillement, Proximité chantier, LTV ≤ à 50 km/h, LPV, chantier, lueur rouge dans la voie, manomètre qui chute dans un ralentissement]
by_heart: true
steps:
  zone:
    ask: Le train est-il dans l’une de ces zones limitées à 50 km/h ou moins ?
    who: Conducteur
    details:
      - Sur ligne conventionnelle, le message « Proximité chantier » annonce une zone de LTV.
    cites: [sncf-017:101.3]
    answers:
      - {label: "Ligne conventionnelle, niveau 1 avec signalisation au sol : limitation permanente ou temporaire au DMI, même en OS ou SR", to: presume}
      - {label: "LGV, niveau 2 ou niveau 1 sans signalisation au sol, en FS ou OS : LTV au DMI avec « LTV ≤ à 50 km/h »", to: presume}
      - {label: "LGV, niveau 2 ou niveau 1 sans signalisation au sol, en SR : LTV portée sur l’ordre écrit", to: presume}
      - {label: Aucune de ces zones, to: elsewhere}
  presume:
    do: Présumer le train déraillé. S’arrêter dès que cela peut se faire en sécurité.
    who: Conducteur
    doubt: L’article 101.3 pose la présomption sans donner les mesures. Celles de la règle 14 de la STI OPE sont retenues ; les consignes de l’entreprise ferroviaire s’y ajoutent.
    restriction:
      stop: true
      until: jusqu’à l’autorisation de l’agent-circulation
      name: fr-danger-stop
    cites: [sncf-017:101.3, ope-b2:14]
    to: emergency-call
  emergency-call:
    do: Alerter aussitôt l’agent-circulation par l’appel d’urgence.
    who: Conducteur
    inform: [Agent-circulation]
    cites: [ope-b2:14]
    to: protect
  protect:
    outcome: Faire arrêter tout autre train menacé et rester à l’arrêt jusqu’à l’autorisation de l’agent-circulation.
    who: Conducteur
    details:
      - Le document RFN-IG-SE 02 C-00-n°002 contient une particularité de la LGV BPL.
    opens: fr-danger
    required: true
    enter_at: may-restart
    cites: [ope-b2:14, ope-a:6.34, sncf-017:101.3]
  elsewhere:
    refer: En cas de danger, s’arrêter et lancer l’appel d’urgence. Appliquer les consignes opérationnelles et, sur la LGV BPL, le document RFN-IG-SE 02 C-00-n°002.
    who: Conducteur
    doubt: L’article 101.3 ne traite que ces zones. Ailleurs, une dépression ou une torche relève de règles qui ne figurent pas ici, et un déraillement reste possible.
    opens: fr-danger
    optional_because: It applies only if the driver finds a danger, and the step gives its first actions.
    cites: [sncf-017:101.3, ope-b2:14]
