id: ch-rolling-test
title: Essai de roulement
applies: Avant de partir, il faut s’assurer qu’aucun frein d’immobilisation n’est resté serré.
roles: [driver]
topic: inspection
keywords: [frein à main serré, frein d’immobilisation, roule mal, courant différentiel, antipatinage clignote, fanion, après dételage, Re 420, Re 620, mise en service, frein à main oublié, quelque chose frotte au démarrage]
steps:
  handbrakes:
    do: Aller voir sur place que les freins à main sont desserrés.
    cites: [cff-4.1:5.1.1]
    to: type
  type:
    ask: De quel véhicule moteur s’agit-il ?
    cites: [cff-4.1:5.1.1]
    answers:
      - {label: Re 420 ou Re 620, to: each-cab}
      - {label: Autre véhicule, to: case}
  each-cab:
    do: "Dans chaque cabine, vérifier tous les freins à main : desserrés, manivelle desserrée et retenue par le loquet."
    cites: [cff-4.1:5.1.1]
    to: flags
  flags:
    do: Vérifier que chaque fanion pour frein à main pend à sa place, derrière la porte d’accès à la cabine.
    cites: [cff-4.1:5.1.1, cff-4.1:5.2.2]
    to: case
  case:
    ask: Dans quelle situation le départ a-t-il lieu ?
    cites: [cff-4.1:5.1.2]
    answers:
      - {label: "Mise en service d’une locomotive remisée, en unité simple ou multiple", to: at-once}
      - {label: "Reprise d’une locomotive non occupée, avec ou sans charge", to: at-once}
      - {label: Manœuvre avec une charge tout juste attelée, to: at-once}
      - {label: Après un dérangement aux freins, to: at-once}
      - {label: Après le dételage d’un attelage automatique, to: at-once}
      - {label: Autre départ, to: roll}
  at-once:
    warn: Faire l’essai immédiatement après la mise en mouvement.
    cites: [cff-4.1:5.1.2]
    to: roll
  roll:
    do: Rouler entre 5 et 10 km/h, frein d’immobilisation et frein à air desserrés.
    doubt: Le livret demande l’essai au départ, puis énumère les cas où il suit immédiatement la mise en mouvement. Il est proposé ici à tout départ.
    cites: [cff-4.1:5.1.2]
    to: result
  result:
    ask: Comment le convoi roule-t-il ?
    cites: [cff-4.1:5.1.2]
    answers:
      - {label: "Librement, sans courant différentiel élevé ni antipatinage qui clignote", to: free}
      - {label: Il roule mal, to: applied}
      - {label: Le courant différentiel est élevé, to: applied}
      - {label: La lampe de l’antipatinage clignote, to: applied}
  free:
    outcome: "Rien n’entrave le roulement : l’essai est réussi."
    cites: [cff-4.1:5.1.2]
  applied:
    outcome: Cet indice trahit un frein d’immobilisation serré. Ne pas poursuivre avant d’avoir vérifié sur place qu’ils sont desserrés.
    restriction:
      stop: true
      until: jusqu’au contrôle sur place des freins d’immobilisation
    doubt: Le livret donne les indices, sans la suite. Comme il exige des freins desserrés au départ, l’arrêt et un nouveau contrôle sont retenus ici.
    cites: [cff-4.1:5.1.2, cff-4.1:5.1.1]
