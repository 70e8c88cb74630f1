id: ch-track-reopening
title: Rendre une voie praticable
applies: "Les travaux finissent : une interdiction, une restriction ou des annonces doivent être levées."
roles: [signaller]
topic: works
keywords: [lever l’interdiction, rouvrir la voie, fin des travaux]
steps:
  measure:
    ask: Quelle mesure prend fin ?
    cites: [pct-12:3.7.1, pct-12:3.7.2, pct-12:3.7.3]
    answers:
      - {label: Une interdiction, to: causes}
      - {label: "Une restriction d’exploitation, ou des annonces", to: report-end}
  causes:
    do: Supprimer sur le chantier toutes les causes de l’interdiction.
    who: Chef de la sécurité
    cites: [pct-12:3.7.1]
    to: clear
  clear:
    do: Retirer les équipements de travail jusqu’à ce qu’ils soient sans danger, et ôter les signaux d’arrêt.
    who: Chef de la sécurité
    cites: [pct-12:3.7.1]
    to: coordinator
  coordinator:
    warn: Avec un coordinateur de chantier, c’est lui qui annonce la voie praticable, une fois tous les travaux finis.
    cites: [pct-12:3.2.7]
    to: vehicles
  vehicles:
    ask: Reste-t-il des véhicules sur les voies interdites ?
    who: Chef de la sécurité
    cites: [pct-12:3.7.1]
    answers:
      - {label: Aucun véhicule, to: report-clear}
      - {label: "Des véhicules, en gare seulement", to: report-occupied}
      - {label: Des véhicules en pleine voie, to: not-yet}
  not-yet:
    outcome: "La voie reste interdite : elle ne peut pas être annoncée praticable avant leur départ."
    cites: [pct-12:3.7.1]
  report-clear:
    do: Annoncer la voie praticable, par ordre à protocoler.
    who: Chef de la sécurité
    inform: [Chef-circulation]
    say: « (endroit), voie/aiguille ... praticable »
    cites: [pct-12:3.7.1]
    to: lift
  report-occupied:
    do: Annoncer la voie praticable, par ordre à protocoler. Nommer contre quittance les voies occupées.
    who: Chef de la sécurité
    inform: [Chef-circulation]
    say: « (endroit), voie/aiguille ... praticable; les voies (énumération des voies) restent occupées »
    cites: [pct-12:3.7.1]
    to: lift
  report-end:
    do: Annoncer, par ordre à protocoler, que la mesure n’est plus nécessaire.
    who: Chef de la sécurité
    inform: [Chef-circulation]
    cites: [pct-12:3.7.2, pct-12:3.7.3]
    to: lift
  lift:
    do: Lever les protections liées à cette mesure, et à elle seule.
    who: Chef-circulation
    cites: [pct-12:3.7.1, pct-12:3.7.2, pct-12:3.7.3]
    to: ended
  ended:
    outcome: Le chantier reste annoncé tant qu’une de ses mesures d’exploitation subsiste. Réenclencher la ligne de contact est une opération à part (R 300.11).
    closes: true
    cites: [pct-12:3.7.5, pct-12:3.7.4]
