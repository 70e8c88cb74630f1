id: ch-neutral-section-stop
title: Arrêt sous une section de protection
applies: Le train s’est arrêté, pantographe levé, dans la partie hors tension d’une section de protection ou juste avant.
roles: [driver]
topic: running
keywords: [section de protection, section neutre, zone neutre, plus de tension, arrêté sans courant, changer de pantographe, disjoncteur principal, laisser rouler, arrêté sans tension dans la section neutre]
steps:
  can-roll:
    ask: La pente permet-elle de laisser rouler le véhicule hors de la section ?
    cites: [cff-6.4:1.2.1, cff-6.4:1.2]
    answers:
      - {label: Le véhicule peut rouler, to: breaker-off}
      - {label: Il ne peut pas rouler, to: pantographs}
  breaker-off:
    do: Déclencher le disjoncteur principal.
    cites: [cff-6.4:1.2.1]
    to: roll-out
  roll-out:
    outcome: Laisser rouler le véhicule hors de la section, disjoncteur principal déclenché.
    cites: [cff-6.4:1.2.1]
  pantographs:
    ask: Combien de pantographes a le véhicule ?
    cites: [cff-6.4:1.2.2]
    answers:
      - {label: Plusieurs, to: never-both}
      - {label: Un seul, to: not-covered}
  never-both:
    warn: "Ne jamais avoir deux pantographes levés à la fois : risque de court-circuit."
    cites: [cff-6.4:1.2.2]
    to: change-breaker-off
  change-breaker-off:
    do: Déclencher le disjoncteur principal.
    cites: [cff-6.4:1.2.2]
    to: lower
  lower:
    do: Abaisser les pantographes.
    cites: [cff-6.4:1.2.2]
    to: change
  change:
    outcome: Une fois tous les pantographes en bas, lever l’autre pantographe, et lui seul.
    cites: [cff-6.4:1.2.2]
  not-covered:
    outcome: Le livret ne donne pas d’autre moyen de dégager le véhicule. Convenir de la suite avec le chef-circulation.
    inform: [Chef-circulation]
    doubt: Le texte ne traite pas le véhicule à un seul pantographe qui ne peut pas rouler. La concertation découle de la règle générale des PCT sur les irrégularités.
    cites: [cff-6.4:1.2.2, pct-9:1.1]
