id: ch-symptom-brakes
title: Un problème de frein
applies: Quelque chose ne va pas avec les freins, et le mécanicien ne sait pas quelle procédure suivre.
roles: [driver]
topic: symptoms
guide: true
keywords: [freine mal, ne freine plus, freins faibles, freins inefficaces, manomètre, perte d’air, frein collé, compresseur en panne, frein Mg, dérangement aux freins, le train ne freine pas, impossible de s’arrêter, le train ne s’arrête pas, Bremsversagen, Zug bremst nicht, il treno non frena]
steps:
  clue:
    ask: Que constatez-vous ? Prendre la première réponse qui convient.
    cites: [pct-9:12.1.1, pct-14:3.6.2, cff-5.3:4.1.3.2, pct-14:3.3.2, cff-14.3:2.1]
    answers:
      - {label: "En marche, le frein à air agit trop peu ou plus du tout", to: rapid}
      - {label: Le train a freiné tout seul, to: braked}
      - {label: "En marche, la conduite générale baisse", to: brake-pipe}
      - {label: Le frein E ne fonctionne plus, to: e-brake}
      - {label: Le compresseur ne fonctionne plus, to: compressor}
      - {label: "Les roues glissent, le compteur chute", to: slide}
      - {label: "En marche, des freins semblent rester serrés", to: dragging}
      - {label: "Autre chose, ou un défaut constaté à l’arrêt", to: fault}
  rapid:
    do: "Faire un serrage rapide et arrêter le train au plus vite. Au besoin, tout employer : touche d’arrêt d’urgence, robinet d’urgence, appareils de sécurité."
    cites: [pct-14:3.7.1, pct-9:12.1.1]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5, pct-9:13.2]
    to: search
  search:
    do: "À l’arrêt, chercher la cause : d’abord la préparation (conduites, robinets, dispositifs d’inversion), puis l’état technique."
    opens: ch-leave-cab
    cites: [pct-14:3.1.4, pct-14:3.1.2, cff-9.13:2.1.3]
    to: cause
  cause:
    ask: Quelle est la cause ?
    cites: [cff-9.12:1.1.1, pct-9:12.3.1, pct-9:12.3.2, pct-9:12.3.3]
    answers:
      - {label: Robinet de mécanicien inutilisable, to: valve}
      - {label: "Un frein défectueux, à paralyser", to: isolate}
      - {label: "Cause certaine et supprimée, aucun frein à paralyser", to: cleared}
      - {label: Cause incertaine, to: full-test}
      - {label: "Le dérangement ne peut pas être levé, même en paralysant un frein", to: hold}
  cleared:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: go-on
  go-on:
    outcome: Ne repartir qu’aux conditions prévues après un dérangement aux freins.
    opens: ch-brake-fault
    cites: [pct-9:12.3.2]
  full-test:
    do: Faire un essai du frein complet, depuis le sol. Ne repartir qu’une fois tout danger exclu.
    opens: ch-brake-test
    optional_because: This step is the duty, and its ban holds until the test is good.
    restriction: {stop: true, until: jusqu’à ce que l’essai du frein complet soit bon et tout danger exclu, name: ch-full-test-due}
    cites: [pct-9:12.3.1, pct-9:12.3.5, pct-9:11.1, pct-9:13.7]
    to: report-full-test
  report-full-test:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: full-test-result
  full-test-result:
    ask: Où en est l’essai du frein complet ?
    cites: [pct-9:12.3.1, pct-9:13.7]
    answers:
      - {label: "Réussi, et tout danger est exclu", to: full-test-passed}
      - {label: "Pas encore fait, raté, ou un doute subsiste", to: full-test-open}
  full-test-open:
    outcome: Rester à l’arrêt.
    cites: [pct-9:12.3.1, pct-9:11.1]
  full-test-passed:
    observe: L’essai du frein est réussi.
    lifts: [ch-full-test-due]
    cites: [pct-9:12.3.1]
    to: tested
  tested:
    outcome: Si l’essai est bon, poursuivre selon le rapport de freinage effectif. Au départ, faire un essai de roulement (5 à 10 km/h).
    cites: [pct-9:12.3.2, cff-4.1:5.1.2]
  brake-pipe:
    outcome: Agir tout de suite selon la procédure de la baisse de pression.
    opens: ch-brake-pipe-drop
    cites: [pct-14:3.6.2, pct-14:3.6.3]
  braked:
    outcome: Chercher ce qui a déclenché le freinage.
    opens: ch-symptom-braked
    cites: [pct-14:2.4.1, pct-9:13.2]
  e-brake:
    ask: Le train descend-il une pente ?
    cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.2, cff-5.3:4.1.3.1]
    answers:
      - {label: En descente, to: downhill}
      - {label: Pas en descente, to: e-brake-report}
  downhill:
    outcome: Sur une forte pente A, ralentir immédiatement à 40 km/h. Suivre la procédure de la panne du frein E.
    opens: ch-e-brake-failure-downhill
    cites: [cff-5.3:4.1.3.2, cff-5.3:4.1.5.2]
  e-brake-report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    states: [ch-e-brake-failed]
    cites: [cff-9.11:2.1]
    to: next-slope
  next-slope:
    outcome: Les pentes se descendent alors en freinage gradué. Avant une forte pente, vérifier que le train y est admis.
    opens: ch-steep-slope
    cites: [pct-14:2.7.2, cff-5.3:4.1.3.1, cff-5.3:4.1.5.1]
  compressor:
    do: Arrêter le train avant que le réservoir principal ne tombe sous la pression normale de la conduite générale.
    restriction: {stop: true, stop_at: "l’arrêt, à faire avant que le réservoir principal passe sous la pression normale de la conduite générale"}
    cites: [pct-14:3.3.2, pct-9:11.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  slide:
    ask: Avec quel frein les roues glissent-elles ?
    cites: [cff-14.3:2.1, cff-9.11:4.9, pct-14:3.7.2]
    answers:
      - {label: Frein électrique, to: e-slide}
      - {label: "Frein à air, anti-enrayeur d’une voiture en panne", to: anti-slide}
      - {label: "Frein à air, rail glissant", to: adhesion}
  e-slide:
    outcome: Réduire l’effort du frein électrique, pour que les essieux moteurs se remettent à tourner.
    opens: ch-wheel-slide-e-brake
    cites: [cff-14.3:2.1.2]
  adhesion:
    outcome: Rouler nettement moins vite, éviter autant que possible de freiner fort, et sabler si la situation devient critique.
    restriction: {condition: Vitesse fortement réduite, where: par mauvaise adhérence, local: false}
    cites: [pct-14:3.7.2]
  dragging:
    outcome: Suivre la procédure du serrage intempestif.
    opens: ch-brakes-dragging
    cites: [pct-14:3.6.1, pct-14:3.3.4]
  fault:
    ask: Quel est le défaut ?
    cites: [cff-9.12:1, cff-14.3:1.1, cff-14.2:3.1, cff-9.11:4.9, cff-9.11:11.1]
    answers:
      - {label: Robinet de mécanicien inutilisable, to: valve}
      - {label: "Un frein paralysé, ou à paralyser", to: isolate}
      - {label: Des freins ne se desserrent pas à l’essai, to: not-releasing}
      - {label: Une fuite d’air est soupçonnée, to: leak}
      - {label: Anti-enrayeur en panne, to: anti-slide}
      - {label: NBA ou NBÜ en dérangement, to: nba}
      - {label: "Frein Mg, ou rien de tout cela", to: safe}
  valve:
    outcome: Suivre la procédure du robinet de mécanicien inutilisable.
    opens: ch-brake-valve-failure
    cites: [cff-9.12:1.1.1]
  isolate:
    outcome: Suivre la procédure du frein paralysé.
    opens: ch-brake-isolated
    cites: [pct-9:12.3.3, cff-9.12:1.1.2]
  not-releasing:
    outcome: Suivre la procédure des freins qui ne se desserrent pas.
    opens: ch-brakes-not-releasing
    cites: [cff-14.3:1.1]
  leak:
    outcome: Faire l’essai d’étanchéité du frein.
    opens: ch-brake-leak-test
    cites: [cff-14.2:3.1]
  anti-slide:
    outcome: Suivre la procédure de l’anti-enrayeur en panne.
    opens: ch-wheel-slide-protection-failure
    cites: [cff-9.11:4.9]
  nba:
    outcome: Suivre la procédure du NBA ou du NBÜ en dérangement.
    opens: ch-nba-failure
    cites: [cff-9.11:11.1]
  safe:
    ask: Cela peut-il mettre des personnes en danger, ou abîmer des installations ou des véhicules ?
    cites: [pct-9:11.1, pct-9:11.2]
    answers:
      - {label: "Danger possible, ou impossible à exclure", to: hold}
      - {label: Aucun danger, to: report}
  hold:
    do: Ne pas partir ni poursuivre la marche. Aviser aussitôt le chef-circulation.
    restriction: {stop: true, until: jusqu’à ce que tout danger soit exclu}
    inform: [Chef-circulation]
    cites: [pct-9:11.1, pct-9:13.5]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: unknown
  unknown:
    refer: "Ce cas n’est pas traité ici : voir le livret de matériel roulant. Si l’on ne peut pas décider sur place, appeler le service technique."
    cites: [pct-9:11.2, pct-14:3.5]
