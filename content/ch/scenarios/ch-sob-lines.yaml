- situation: Deux Re 460 seules
  answers: [Une ou plusieurs]
  ends: re460-alone
  stop: true
- situation: Re 460 en descente, 74 %
  answers: ["Re 460 avec d’autres véhicules, en descente", Moins de 75]
  ends: re460-forbidden
  stop: true
- situation: Re 460 en descente, voitures à disques sans frein Mg
  answers: ["Re 460 avec d’autres véhicules, en descente", 75 %, Au moins, Aucun, Tous, Au moins, Condition pas, Tous]
  ends: ch-steep-slope/go-on
  says: [prochaine gare, catégorie de train A]
- situation: Rame à disques et freins Mg actifs
  answers: [Aucune, Aucun, Tous, Au moins, Condition remplie, Tous]
  ends: ch-steep-slope/go-on
  never_says: [catégorie de train A]
- situation: Montée avec un véhicule non freiné en queue
  answers: [Aucune, Remorqués en montée, "En queue, et"]
  ends: tail-forbidden
  says: [Laisser en service]
  stop: true
- situation: Locomotive remorquée en descente, rapport partiel trop faible
  answers: [Aucune, "Remorqués en descente, autre", Entre, Valeur pas]
  ends: partial-forbidden
  says: [Paralyser, bulletin, 10 km/h]
  stop: true
- situation: Descente avec une locomotive remorquée en tête, frein paralysé
  answers: [Aucune, "Remorqués en descente, autre", En tête]
  ends: unbraked-leading
  stop: true
- situation: Re 460 en descente, puis le frein d’une locomotive remorquée est paralysé
  answers: ["Re 460 avec d’autres véhicules, en descente", 75 %, Au moins, "Remorqués en descente, autre", Entre, Valeur pas]
  ends: partial-forbidden
  says: [Paralyser, encore 75 %, bulletin]
  stop: true
