id: ch-interlocking-fault
title: Installation de sécurité en dérangement
applies: Un signal ne passe pas à voie libre, ou une aiguille, un PN, un ELV, le block ou un verrouillage n’atteint pas l’état voulu.
roles: [signaller]
topic: infrastructure
keywords: [processus principal, signal reste rouge, signal ne s’ouvre pas, ELV, occupation intempestive, voie rouge, block, itinéraire verrouillé, enclenchement, commande de secours, contrôle sur place, compteur d’essieux, voie annoncée occupée sans train, tronçon qui reste rouge au pupitre du poste, itinéraire qui ne s’établit pas]
desk: fault
ends_with: ch-fault-end
steps:
  first-checks:
    ask: Supposer d’abord une manipulation oubliée ou un empêchement d’exploitation. Que montre la vérification ?
    cites: [pct-9:2.1.1]
    answers:
      - {label: "Manipulation oubliée, ou raison d’exploitation", to: no-fault}
      - {label: Ni l’une ni l’autre, to: protect}
  no-fault:
    outcome: "Ce n’est pas un dérangement : le processus principal ne s’applique pas."
    closes: true
    cites: [pct-9:2.1.1]
  protect:
    do: Admettre un dérangement et protéger l’élément touché.
    records: [place, element, protections]
    cites: [pct-9:2.1.2, pct-9:2.1.1]
    to: element
  element:
    ask: Quel élément est en dérangement ?
    cites: [pct-9:2.1.1, pct-9:2.1.3]
    answers:
      - {label: Un dispositif de contrôle de l’état libre de la voie (ELV), to: local-check}
      - {label: Une aiguille, to: points}
      - {label: Un passage à niveau surveillé, to: crossing}
      - {label: "Un signal, le block, un verrouillage ou un autre élément", to: call-technical}
  points:
    outcome: Appliquer les règles propres aux aiguilles, en plus du processus principal.
    opens: ch-points-fault
    required: true
    cites: [pct-9:2.1.1, pct-9:4.1]
  crossing:
    outcome: Appliquer les règles propres aux passages à niveau.
    opens: ch-crossing-fault
    required: true
    cites: [pct-9:7.1.2]
  local-check:
    ask: Un contrôle sur place a-t-il établi que l’ELV est libre ? Pour une aiguille, il porte sur toutes les branches, jusqu’au bout des ELV.
    details:
      - La personne envoyée sur place reçoit contre quittance de quoi situer l’élément.
    cites: [pct-9:2.1.3, pct-9:1.2.2]
    answers:
      - {label: "Libre, constaté sur place", to: reset}
      - {label: "Pas de contrôle sur place, ou pas libre", to: call-technical}
  reset:
    do: L’ELV peut être ramené en position normale par la commande de secours.
    cites: [pct-9:2.1.3]
    to: reset-result
  reset-result:
    ask: Le dérangement a-t-il disparu ?
    cites: [pct-9:2.1.3]
    answers:
      - {label: Dérangement levé, to: cleared}
      - {label: Le dérangement persiste, to: call-technical}
  cleared:
    outcome: Les mesures de sécurité peuvent être levées.
    closes: true
    cites: [pct-9:2.1.3]
  call-technical:
    do: Appeler le service technique si le dérangement ne peut pas être levé, ou si l’installation reste anormale après un passage.
    inform: [Service technique]
    cites: [pct-9:1.2.3]
    to: next-movement
  next-movement:
    outcome: Avant chaque convoi, prendre les mesures prévues pour le tronçon en dérangement.
    opens: ch-fault-section-movement
    required: true
    cites: [pct-9:2.1.4]
