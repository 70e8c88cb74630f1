id: ch-shunting-steps-out
title: Manœuvrer marchepieds sortis
applies: Un véhicule doit être manœuvré alors que ses marchepieds ne sont pas rentrés.
roles: [driver]
topic: shunting
keywords: [marchepied sorti, marchepied bloqué, marche coulissante, profil d’espace libre, gabarit, au pas, manœuvre]
steps:
  gauge:
    ask: Les marchepieds sortis engagent-ils le profil d’espace libre ?
    doubt: Le livret ne dit pas si la manœuvre impérative est permise quand le profil est engagé, ni si la marche au pas ne vaut que dans ce cas. La lecture la plus stricte est retenue sur ces deux points.
    cites: [cff-4.3:1.2]
    answers:
      - {label: Le profil reste libre, to: needed}
      - {label: "Le profil est engagé, ou c’est incertain", to: forbidden}
  needed:
    ask: Faut-il absolument manœuvrer dans cet état ?
    cites: [cff-4.3:1.2]
    answers:
      - {label: La manœuvre est impérative, to: watcher}
      - {label: Elle peut attendre, to: wait}
  watcher:
    do: Faire observer la course de l’extérieur du train, par quelqu’un qui ordonne l’arrêt si un obstacle menace.
    cites: [cff-4.3:1.2]
    to: walk
  walk:
    outcome: Manœuvrer sans dépasser la vitesse d’un homme au pas.
    restriction:
      condition: Vitesse d’un homme au pas, course observée de l’extérieur
      where: en manœuvre avec les marchepieds sortis
      local: false
    cites: [cff-4.3:1.2]
  wait:
    outcome: Ne manœuvrer qu’une fois les marchepieds rentrés.
    restriction: {stop: true, until: jusqu’à ce que les marchepieds soient rentrés}
    doubt: Le livret admet la manœuvre quand le profil reste libre, mais ne la décrit que si elle est impérative. Attendre est un choix de prudence.
    cites: [cff-4.3:1.2]
  forbidden:
    outcome: Ne pas manœuvrer le véhicule.
    restriction:
      stop: true
      until: jusqu’à ce que les marchepieds n’engagent plus le profil d’espace libre
    cites: [cff-4.3:1.2]
