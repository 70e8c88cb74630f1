id: ch-points-fault
title: Aiguille en dérangement
applies: Une aiguille ne tourne pas, ne se verrouille pas ou indique une position douteuse.
roles: [signaller]
topic: infrastructure
keywords: [aiguillage, aiguille bloquée, ne tourne pas, manivelle, verrouillage manque, corps étranger, fusible, fin de course, calage, position douteuse, aiguille qui ne tourne pas, lame qui ne plaque pas]
desk: fault
steps:
  principle:
    warn: Ne laisser franchir aucune aiguille dont la position indiquée est douteuse ou qui n’est pas en fin de course.
    restriction:
      condition: Franchissement interdit
      where: sur toute aiguille en position douteuse ou hors fin de course
      local: true
    cites: [pct-9:4.1]
    to: symptom
  symptom:
    ask: Que se passe-t-il ?
    cites: [pct-9:4]
    answers:
      - {label: "Elle ne tourne pas, ou force (transmission rigide ou funiculaire)", to: put-back}
      - {label: Elle ne se verrouille pas dans l’itinéraire, to: no-locking}
      - {label: Le contrôle de fin de course manque, to: detection}
      - {label: "Sa position ne peut pas être contrôlée, en gare non occupée", to: unknown}
      - {label: Elle a été talonnée, to: trailed}
  detection:
    outcome: Faire examiner l’aiguille sur place avant de la laisser franchir.
    opens: ch-points-detection-missing
    required: true
    cites: [pct-9:4.5, pct-9:4.1]
  unknown:
    outcome: Faire arrêter le train devant l’aiguille, pour que le mécanicien la contrôle.
    opens: ch-points-position-unknown
    required: true
    cites: [pct-9:4.4]
  trailed:
    outcome: Arrêter aussitôt tout mouvement menacé.
    opens: ch-points-trailed
    required: true
    cites: [pct-9:4.6.2]
  no-locking:
    do: Protéger autant que possible l’aiguille à l’enclenchement, pour qu’elle ne tourne pas par mégarde.
    records: [protections]
    cites: [pct-9:4.2]
    to: core
  core:
    outcome: "Le signal ne peut pas passer à voie libre : faire circuler selon le processus principal."
    opens: ch-fault-section-movement
    required: true
    cites: [pct-9:4.2, pct-9:2.1.4]
  put-back:
    do: Ramener tout de suite l’aiguille dans sa position de départ.
    cites: [pct-9:4.3.1]
    to: cause
  cause:
    ask: Qu’est-ce qui l’empêche de tourner ?
    cites: [pct-9:4.3.2]
    answers:
      - {label: Un corps étranger ou de la saleté, to: obstructed}
      - {label: Elle est verrouillée, to: unlock-conditions}
      - {label: L’ELV la montre occupée, to: local-check}
      - {label: Le courant manque, to: fuses}
      - {label: "Autre défaut, ou cause inconnue", to: other}
  obstructed:
    outcome: Si le dérangement ne peut pas être levé, appeler le service technique.
    inform: [Service technique]
    doubt: Les PCT citent cette cause sans dire ici qui dégage l’aiguille, ni comment.
    cites: [pct-9:4.3.2, pct-9:1.2.3]
  unlock-conditions:
    ask: Est-il sûr qu’aucun véhicule n’approche, et que ni signal ni assentiment ne permet de passer sur l’aiguille ?
    cites: [pct-9:4.3.3]
    answers:
      - {label: Les deux points sont vérifiés, to: unlock}
      - {label: L’un des deux points n’est pas établi, to: keep-locked}
  unlock:
    outcome: L’aiguille peut être déverrouillée.
    cites: [pct-9:4.3.3]
  keep-locked:
    outcome: Laisser l’aiguille verrouillée.
    cites: [pct-9:4.3.3]
  local-check:
    ask: Un contrôle sur place a-t-il montré l’aiguille libre, sur toutes ses branches et jusqu’au bout des ELV ?
    details:
      - La personne envoyée sur place reçoit contre quittance de quoi situer l’élément.
    cites: [pct-9:2.3.3, pct-9:1.2.2]
    answers:
      - {label: "Libre, constaté sur place", to: emergency-throw}
      - {label: "Pas de contrôle sur place, ou pas libre", to: do-not-throw}
  emergency-throw:
    outcome: L’aiguille peut être manœuvrée par la commande de secours. Tant que l’ELV reste en dérangement, faire circuler selon le processus principal.
    opens: ch-fault-section-movement
    required: true
    cites: [pct-9:2.3.3, pct-9:2.1.4]
  do-not-throw:
    outcome: Ne pas manœuvrer l’aiguille par la commande de secours.
    cites: [pct-9:2.3.3]
  fuses:
    do: Vérifier les fusibles et les disjoncteurs de protection ; remplacer ou réenclencher au besoin.
    cites: [pct-9:4.3.4]
    to: power
  power:
    ask: Le courant est-il revenu ?
    cites: [pct-9:4.3.4]
    answers:
      - {label: Courant revenu, to: restored}
      - {label: Toujours pas de courant, to: secure}
  restored:
    outcome: Manœuvrer de nouveau l’aiguille. Elle ne se franchit qu’en fin de course.
    cites: [pct-9:4.3.4, pct-9:4.1]
  secure:
    do: Assurer d’abord l’aiguille, pour qu’elle ne bouge pas d’elle-même si le courant revient.
    cites: [pct-9:4.3.4]
    to: crank
  crank:
    ask: L’aiguille peut maintenant être tournée à la manivelle. Y parvient-on ?
    cites: [pct-9:4.3.4, pct-9:4.3.5]
    answers:
      - {label: Elle tourne à la manivelle, to: cranked-detection}
      - {label: Même la manivelle reste sans effet, to: other}
  cranked-detection:
    ask: L’aiguille a-t-elle son contrôle de fin de course ?
    cites: [pct-9:4.5]
    answers:
      - {label: Contrôle présent, to: cranked-detected}
      - {label: Le contrôle de fin de course manque, to: cranked}
  cranked-detected:
    outcome: L’aiguille ne se franchit qu’en fin de course.
    cites: [pct-9:4.1]
  cranked:
    outcome: Faire examiner l’aiguille sur place avant de la laisser franchir.
    opens: ch-points-detection-missing
    required: true
    cites: [pct-9:4.5]
  other:
    refer: Suivre les indications du service technique compétent. Un calage éventuel suit les dispositions d’exécution du gestionnaire d’infrastructure.
    inform: [Service technique]
    cites: [pct-9:4.3.5, pct-9:1.2.3, pct-9:4.7]
