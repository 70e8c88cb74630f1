id: ch-brake-test
title: Essai du frein
applies: "Avant le départ, après une modification du train, un changement de direction ou un garage : quel essai faire, et comment."
roles: [driver]
topic: inspection
keywords: [essai de frein complet, essai partiel, essai simplifié, frein bon, étanchéité, changement de cabine, rebroussement, train garé, câble EP, BDe 576, frein réenclenché, refaire l’essai après un changement de cabine, train garé longtemps, véhicules ajoutés ou dételés]
steps:
  full-needed:
    ask: Un de ces cas se présente-t-il, sans que tous les freins aient été essayés depuis ?
    cites: [pct-5:4.3.2, pct-5:4.3, pct-9:12.3.1]
    answers:
      - {label: "Train nouvellement formé, ou fait de parties ne venant pas de correspondances directes dans les 2 heures", to: full}
      - {label: "Garé plus de 12 heures, ou essai quotidien d’une composition inchangée", to: full}
      - {label: "Mauvais freinage inattendu à l’essai d’efficacité, ou doute sur l’essai du frein", to: full}
      - {label: Dérangement aux freins dont la cause n’est pas certaine, to: full}
      - {label: Mise en service de plusieurs véhicules moteurs attelés ensemble, to: full}
      - {label: Aucun de ces cas, to: partial-needed}
  full:
    do: "Essai complet : contrôler tous les véhicules, sauf les véhicules moteurs de tête. S’il est fait d’un poste fixe ou d’un autre véhicule moteur, un essai partiel suivra l’attelage."
    cites: [pct-5:4.3.2, pct-5:4.3.3]
    to: prepare
  partial-needed:
    ask: Un de ces autres cas se présente-t-il ?
    cites: [pct-5:4.3.3, cff-5.4:4.7]
    answers:
      - {label: "Garé entre 2 et 12 heures, ou changement de direction avec véhicule moteur de tête attelé à nouveau", to: partial-last}
      - {label: "Véhicules changés ou ajoutés sans changer de direction, ou accouplement de frein rouvert puis refait", to: partial-cut}
      - {label: Essai complet fait d’un poste fixe ou d’un autre véhicule moteur, to: partial-fixed}
      - {label: "Parties de train venues directement de correspondances, dans les 2 heures", to: partial-portions}
      - {label: "Seulement un frein réenclenché, ou des travaux sur un frein", to: partial-repaired}
      - {label: Aucun de ces cas, to: simple-needed}
  partial-last:
    do: "Essai partiel : contrôler le dernier véhicule freiné à l’air et les véhicules ajoutés."
    cites: [pct-5:4.3.3]
    to: partial-repaired
  partial-fixed:
    do: Atteler d’abord le véhicule moteur menant. Si le poste fixe était branché entre deux véhicules, contrôler derrière ce point.
    cites: [pct-5:4.3.3]
    to: partial-cut
  partial-cut:
    do: "Essai partiel : contrôler un véhicule derrière la dernière coupure de la conduite générale, et tous les véhicules ajoutés."
    cites: [pct-5:4.3.3]
    to: partial-repaired
  partial-portions:
    do: "Essai partiel : contrôler au moins un véhicule par partie de train, derrière la coupure ; le dernier freiné à l’air si le train change de direction."
    cites: [pct-5:4.3.3]
    to: partial-repaired
  partial-repaired:
    do: Inclure dans l’essai partiel tout véhicule dont le frein a été réenclenché ou a subi des travaux.
    cites: [cff-5.4:4.7]
    to: prepare
  simple-needed:
    ask: Que s’est-il passé ?
    cites: [pct-5:4.3.4, pct-5:4.3.6, pct-5:annexe-1-2.2, pct-5:annexe-1-2.3]
    answers:
      - {label: "Changement de cabine sans modifier le train, ou garage de 2 heures au plus", to: simple}
      - {label: Cabine mise en service après le retrait d’un renfort en tête ou d’un élément de train-navette, to: simple}
      - {label: "Cabine momentanément hors service, ou locomotive entièrement mise hors service", to: simple}
      - {label: "Seulement des véhicules dételés en queue, un dispositif d’inversion manipulé (frein à air comprimé) ou un frein d’urgence rappelé", to: no-test}
      - {label: "Autre cas, ou doute", to: full}
      - {label: "Frein à vide : dispositif vide / chargé déplacé", to: vacuum-device}
      - {label: "Frein à vide : seulement des clapets de desserrage actionnés après une longue pente", to: vacuum-flaps}
  simple:
    outcome: "Essai simplifié : serrer puis lâcher, seul, en suivant le manomètre des cylindres de frein. Si le frein EP est compté, contrôler son câble de commande."
    who: Mécanicien
    details:
      - Le contrôle manuel de l’étanchéité est facultatif.
    cites: [pct-5:4.3.4, pct-5:4.3.1, cff-5.4:4.1, cff-5.4:4.4.1]
  no-test:
    outcome: Aucun essai du frein n’est nécessaire.
    cites: [pct-5:4.3.6]
  vacuum-device:
    outcome: Faire un essai partiel sur ce véhicule.
    opens: ch-vacuum-brake-test
    required: true
    cites: [pct-5:annexe-1-2.2, pct-5:4.3.6]
  vacuum-flaps:
    outcome: Aucun essai du frein n’est nécessaire, mais l’étanchéité des appareils doit être contrôlée.
    cites: [pct-5:annexe-1-2.3]
  prepare:
    do: Mettre les freins en état de fonctionner, depuis la cabine qui servira en route. Vérifier sur un véhicule que le frein à air est lâché.
    cites: [pct-5:4.3.1, pct-5:4.3]
    to: parking-brakes
  parking-brakes:
    do: Lâcher les freins d’immobilisation, sauf ceux qui retiennent le train contre la dérive.
    cites: [pct-5:4.3.1]
    to: leaks
  leaks:
    do: "Contrôler l’étanchéité (facultatif sur une rame automotrice). Train de voyageurs : l’essai d’étanchéité simplifié suffit, sauf soupçon de fuite."
    details:
      - "Essai d’étanchéité simplifié : couper un instant la réalimentation ; le manomètre de la conduite générale ne doit pas baisser."
    cites: [cff-5.4:4.1, cff-14.2:3.1]
    to: place
  place:
    ask: Le livret de matériel roulant admet-il l’essai depuis la cabine, avec boutons et lampes d’annonce en cabine et pression des cylindres surveillée dans le train ?
    cites: [cff-5.4:4.2.1, cff-5.4:4.2.2, pct-5:4.3.1, pct-9:12.3.5]
    answers:
      - {label: "Toutes ces conditions sont remplies, hors dérangement", to: from-cab}
      - {label: "Une condition manque, ou l’essai suit un dérangement", to: at-vehicles}
      - {label: Train freiné au vide, to: vacuum}
  vacuum:
    outcome: Le frein à vide a son propre contrôle d’étanchéité et son propre ordre d’essai.
    opens: ch-vacuum-brake-test
    required: true
    enter_at: leaks
    cites: [pct-5:4.3.1, pct-14:2.3.4]
  from-cab:
    do: L’essai peut se faire depuis la cabine, aux conditions du livret de matériel roulant.
    cites: [cff-5.4:4.2.1, cff-5.4:4.2.2]
    to: apply
  at-vehicles:
    do: "Contrôler depuis le sol : semelles de tous les essieux ou indicateurs. Véhicule moteur ou voiture de commande desservi : le manomètre suffit."
    cites: [pct-5:4.3.1, pct-9:12.3.5]
    to: indicators
  indicators:
    do: Avec des indicateurs sur la caisse, vérifier serrage et desserrage de chaque côté ; du même côté si l’autre est difficile d’accès.
    doubt: Le texte peut aussi vouloir dire le serrage d’un côté et le desserrage de l’autre. La lecture la plus exigeante est retenue.
    cites: [cff-5.4:4.3]
    to: special-vehicles
  special-vehicles:
    warn: "BDe 576 remorquée ou véhicule inconnu : contrôler tous les essieux, des deux côtés."
    cites: [cff-5.4:4.3]
    to: complementary
  complementary:
    ask: Faut-il contrôler un véhicule moteur remorqué à frein complémentaire ?
    cites: [pct-5:4.3.5]
    answers:
      - {label: Pas de frein complémentaire, to: apply}
      - {label: Frein complémentaire à contrôler, to: complementary-idle}
  complementary-idle:
    do: "Abaisser la conduite générale de 1 bar : le frein complémentaire doit rester lâché, les autres freins à contrôler doivent serrer."
    cites: [pct-5:4.3.5, pct-5:4.3.1]
    to: complementary-apply
  complementary-apply:
    do: Après 20 secondes au moins, faire un serrage rapide ou ouvrir la conduite générale en queue, jusqu’à ce que le frein complémentaire serre.
    cites: [pct-5:4.3.5]
    to: release
  apply:
    do: Faire un serrage ordinaire et vérifier que chaque véhicule à contrôler est freiné.
    cites: [pct-5:4.3.1]
    to: release
  release:
    do: Lâcher les freins et vérifier que chacun de ces véhicules est desserré.
    cites: [pct-5:4.3.1, pct-5:4.3.5]
    to: ep-cable
  ep-cable:
    do: Si le frein EP est compté pour la marche, contrôler son câble de commande.
    cites: [cff-5.4:4.4.1]
    to: result
  result:
    ask: Comment l’essai s’est-il passé ?
    cites: [pct-5:4.3.1]
    answers:
      - {label: Tout a serré et lâché normalement, to: passed}
      - {label: Il a seulement fallu actionner une valve de décharge, to: repeat-vehicle}
      - {label: Un autre incident fait craindre une irrégularité, to: repeat}
  passed:
    observe: L’essai du frein est réussi.
    lifts: [ch-brake-untested]
    cites: [pct-5:4.3.1, pct-9:12.3.2, pct-9:12.3.3]
    to: good
  good:
    outcome: Annoncer la fin de l’essai au mécanicien, pour tout le train, par signal ou par une annonce à quittancer.
    who: Préparateur de train
    say: « Train … frein bon »
    inform: [Mécanicien]
    cites: [pct-5:4.3.7]
  repeat-vehicle:
    outcome: Refaire l’essai du frein sur ce véhicule.
    cites: [pct-5:4.3.1]
  repeat:
    outcome: Refaire l’essai du frein.
    cites: [pct-5:4.3.1]
