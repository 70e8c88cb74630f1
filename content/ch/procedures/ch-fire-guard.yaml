id: ch-fire-guard
title: "Incendie : tâches de l’accompagnateur"
applies: L’accompagnateur de train constate un feu ou une alarme incendie.
roles: [driver]
topic: danger
keywords: [chef de train, agent de train, contrôleur, extincteur, portes coupe-feu, fumée, alarme incendie, éteindre le feu]
steps:
  avoid-alarm-brake:
    warn: "Incendie ou dérangement inconnu : éviter autant que possible de tirer le frein d’alarme dans un tunnel ou sur un pont."
    who: Accompagnateur de train
    cites: [cff-9.13:2.2]
    to: go-there
  go-there:
    do: Se rendre tout de suite sur place. N’entrer dans une locomotive télécommandée qu’avec l’accord du mécanicien.
    who: Accompagnateur de train
    cites: [cff-9.13:5.5]
    to: report
  report:
    do: Dire au centre d’exploitation et au mécanicien où est le feu et quelle est son ampleur.
    who: Accompagnateur de train
    say: « Incendie à bord du train »
    inform: [Centre d’exploitation, Mécanicien]
    cites: [cff-9.13:5.5, cff-9.13:5.1]
    to: move-passengers
  move-passengers:
    do: Inviter les voyageurs à gagner d’autres voitures.
    who: Accompagnateur de train
    cites: [cff-9.13:5.5]
    to: close-doors
  close-doors:
    do: Fermer toutes les portes, coupe-feu comprises (ICN par exemple), sans les verrouiller.
    who: Accompagnateur de train
    cites: [cff-9.13:5.5]
    to: extinguish
  extinguish:
    outcome: Si c’est possible, tenter d’éteindre le feu à l’extincteur.
    who: Accompagnateur de train
    cites: [cff-9.13:5.5]
