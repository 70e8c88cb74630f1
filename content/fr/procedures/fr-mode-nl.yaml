id: fr-mode-nl
title: Pousse ou double traction (mode NL)
applies: Un engin qui n’est pas en tête du train est conduit par son propre conducteur.
roles: [driver]
topic: etcs
keywords: [Non Leading, mode NL, pousse, double traction, renfort, No track condition will be received, LGV SEE, machine de queue]
steps:
  level:
    ask: En quel niveau le train circule-t-il ?
    who: Conducteur
    cites: [sncf-017:202.6]
    answers:
      - {label: Niveau 1, to: select}
      - {label: Niveau 2, to: forbidden}
  forbidden:
    outcome: "Ne pas sélectionner le mode NL : il est interdit en niveau 2, même sur la LGV SEE où il est proposé."
    who: Conducteur
    restriction:
      condition: Mode NL interdit
      where: en niveau 2
      local: true
    cites: [sncf-017:202.6]
  select:
    do: Sur l’engin qui n’est pas en tête, sélectionner « Non-Leading ».
    who: Conducteur
    cites: [sncf-017:202.6, ope-a:6.32]
    to: confirm
  confirm:
    do: Quand le symbole NL s’affiche, le confirmer au conducteur de tête.
    who: Conducteur
    inform: [Conducteur de tête]
    cites: [ope-a:6.32]
    to: national-rules
  national-rules:
    refer: Appliquer les règles nationales et d’entreprise sur la pousse et la double traction, avec ou sans le message « No track condition will be received ».
    who: Conducteur
    cites: [sncf-017:202.6, ope-a:6.32]
