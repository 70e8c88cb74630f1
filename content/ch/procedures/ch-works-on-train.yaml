id: ch-works-on-train
title: Travaux sur un train au départ
applies: Des travaux accessoires ou une réparation ont lieu sur un train de voyageurs placé sur sa voie de départ.
roles: [driver]
topic: inspection
keywords: [mise d’eau, réparation à quai, diagnosticien, clé des pantographes, travaux sous le train, 4 minutes, retenir le départ, travaux accessoires, plein d’eau avant le départ, ouvrier sous le train]
steps:
  kind:
    ask: De quels travaux s’agit-il ?
    cites: [cff-5.4:5.1, cff-5.4:5.1.3]
    answers:
      - {label: "Réparation sous les véhicules, ou ligne de train à laisser déclenchée", to: take-key}
      - {label: Autres travaux pouvant mettre en danger des personnes ou l’exploitation au départ, to: timetable}
      - {label: "Autres travaux, sans aucun danger au départ", to: harmless}
  harmless:
    outcome: Aucune annonce n’est exigée.
    cites: [cff-5.4:5.1]
  take-key:
    do: Emporter la clé de verrouillage des pantographes.
    who: Diagnosticien
    cites: [cff-5.4:5.1.3]
    to: tell-start
  tell-start:
    do: "Train accompagné : annoncer le début des travaux au chef de train."
    who: Mécanicien
    cites: [cff-5.4:5.1.3]
    to: return-key
  return-key:
    do: "Rendre la clé au mécanicien à la fin : ce geste annonce que les travaux sont terminés."
    who: Diagnosticien
    cites: [cff-5.4:5.1.3]
    to: tell-end
  tell-end:
    outcome: "Train accompagné : annoncer la fin des travaux au chef de train."
    who: Mécanicien
    cites: [cff-5.4:5.1.3]
  timetable:
    ask: L’horaire du train est-il publié officiellement ?
    cites: [cff-5.4:5.1.1, cff-5.4:5.1.2]
    answers:
      - {label: Horaire publié, to: deadline}
      - {label: Horaire non publié, to: crew-present}
  deadline:
    ask: Où en sont les travaux 4 minutes avant le départ publié ?
    cites: [cff-5.4:5.1.1]
    answers:
      - {label: "Achevés, ou interrompus à ce moment", to: finished}
      - {label: "Ils doivent continuer, et une annonce est possible", to: announce-late}
      - {label: "Ils doivent continuer, et aucune annonce n’est possible", to: hold-train}
  finished:
    outcome: Aucune annonce n’est exigée si tout travail a cessé 4 minutes avant le départ.
    cites: [cff-5.4:5.1.1]
  announce-late:
    outcome: Au plus tard 4 minutes avant le départ, annoncer les travaux par un avis à quittancer au chef de train ou, sans accompagnement, au mécanicien.
    inform: [Chef de train ou mécanicien]
    cites: [cff-5.4:5.1.1]
  hold-train:
    outcome: Tirer une poignée de frein d’alarme, ou empêcher le départ par un autre moyen approprié.
    restriction: {stop: true, where: pendant les travaux sur le train, local: false}
    cites: [cff-5.4:5.1.1]
  crew-present:
    ask: Le personnel du train est-il sur place ?
    cites: [cff-5.4:5.1.2]
    answers:
      - {label: Personnel présent, to: announce}
      - {label: Personne n’est là, to: start-alone}
  start-alone:
    do: "Ne commencer qu’en garantissant une entente dès son arrivée : par GSM-R selon la règle locale ou, sans règle, par une notice au porte-horaire de la cabine."
    cites: [cff-5.4:5.1.2]
    to: announce
  announce:
    do: Annoncer les travaux par un avis à quittancer au chef de train ou, sans accompagnement, au mécanicien.
    inform: [Chef de train ou mécanicien]
    cites: [cff-5.4:5.1.2]
    to: completion
  completion:
    ask: La personne qui fait les travaux lui a-t-elle annoncé leur achèvement ?
    cites: [cff-5.4:5.1.2]
    answers:
      - {label: Achèvement annoncé, to: may-leave}
      - {label: Pas encore d’annonce, to: wait}
  may-leave:
    outcome: Les travaux ne s’opposent plus au départ.
    cites: [cff-5.4:5.1.2]
  wait:
    outcome: Ne pas partir avant l’annonce de la fin des travaux.
    restriction: {stop: true, until: jusqu’à l’annonce de la fin des travaux sur le train}
    cites: [cff-5.4:5.1.2]
