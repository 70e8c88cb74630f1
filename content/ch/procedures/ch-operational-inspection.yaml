id: ch-operational-inspection
title: Visite opérationnelle du train
applies: Au moins une fois par jour selon la répartition, pour chaque train nouvellement formé et après une modification en route.
roles: [driver]
topic: inspection
keywords: [visite du train, préparation du train, préparateur de train, contrôle quotidien, mise en service, nouvelle composition, check-list]
steps:
  owner:
    ask: À qui sont les véhicules ?
    cites: [cff-5.4:2.1.2, cff-5.4:2.2]
    answers:
      - {label: CFF Production Voyageurs ou Thurbo, to: formation}
      - {label: Un autre propriétaire, to: other-technical}
  formation:
    do: Vérifier que le train est formé selon les prescriptions.
    who: Préparateur de train
    cites: [cff-5.4:2.1.2]
    to: brakes
  brakes:
    do: Vérifier le nombre et la répartition des freins en service, et la position des dispositifs d’inversion.
    cites: [cff-5.4:2.1.2]
    to: holding-force
  holding-force:
    do: "Train tracté : vérifier que l’effort de retenue minimal est atteint sans le frein automatique, pour la déclivité déterminante (RADN)."
    opens: holding-force
    cites: [cff-5.4:2.1.2, cff-5.2:1.1]
    to: doors
  doors:
    do: Vérifier la fermeture des portes.
    opens: ch-door-test
    optional_because: "Cette étape exige déjà le contrôle ; la procédure en rappelle le déroulement."
    cites: [cff-5.4:2.1.2, cff-5.4:2.1.3]
    to: brake-test
  brake-test:
    do: S’assurer que l’essai du frein est fait.
    opens: ch-brake-test
    cites: [cff-5.4:2.1.2]
    to: nba-test
  nba-test:
    do: S’assurer que le test NBA est fait.
    opens: ch-nba-test
    optional_because: "Le test peut déjà avoir été fait, et par quelqu’un d’autre."
    cites: [cff-5.4:2.1.2]
    to: fire-detector
  fire-detector:
    do: S’assurer que le détecteur d’incendie, s’il y en a un, est contrôlé. Signaler aussitôt une panne au Helpdesk Matériel roulant.
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-5.4:2.1.2, cff-5.4:3.2]
    to: extinguishers
  extinguishers:
    do: "Train prévu par le LBT, le GBT ou le CBT, à la première mise en service : vérifier les extincteurs. S’il en manque, aviser le Helpdesk Matériel roulant."
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-5.4:3.1]
    to: uic-cable
  uic-cable:
    do: "Train tracté ou train-navette accompagné : s’assurer que la liaison par le câble UIC est contrôlée."
    cites: [cff-5.4:2.1.2]
    to: train-data
  train-data:
    do: S’assurer que le mécanicien a les données pour conduire le train.
    cites: [cff-5.4:2.1.2]
    to: done
  done:
    outcome: La visite est terminée. Annoncer les irrégularités et dommages visibles, et prendre les mesures urgentes.
    cites: [cff-5.4:2.1.2, cff-5.4:1.1]
  other-technical:
    do: "Visite technique, au moins une fois par jour : vérifier l’aptitude à rouler, la sécurité, et que portes latérales et verrouillages sont fermés et assurés."
    who: Préparateur de train
    cites: [cff-5.4:2.2, pct-5:4.2]
    to: other-load
  other-load:
    do: "Wagons : vérifier que le chargement est conforme et assuré, conteneurs compris. Refaire la visite technique s’il change."
    cites: [pct-5:4.2]
    to: other-formation
  other-formation:
    do: Vérifier que le train est formé selon les prescriptions et bien attelé.
    cites: [cff-5.4:2.2, pct-5:4.2]
    to: other-brakes
  other-brakes:
    do: Vérifier le nombre et la répartition des freins en service, et la position des dispositifs d’inversion.
    cites: [pct-5:4.2]
    to: other-holding-force
  other-holding-force:
    do: "Vérifier que l’effort de retenue minimal est atteint sans le frein automatique. À crémaillère : que les freins non épuisables suffisent à retenir les véhicules immobilisés."
    opens: holding-force
    cites: [pct-5:4.2]
    to: other-doors
  other-doors:
    do: Vérifier, là où c’est possible, la fermeture automatique des portes.
    cites: [pct-5:4.2]
    to: other-equipment
  other-equipment:
    do: Vérifier que l’équipement et les signaux réglementaires sont à bord.
    cites: [pct-5:4.2]
    to: other-brake-test
  other-brake-test:
    do: S’assurer que l’essai du frein est fait.
    opens: ch-brake-test
    cites: [pct-5:4.2]
    to: other-extinguishers
  other-extinguishers:
    do: "Train prévu par le LBT, le GBT ou le CBT, à la première mise en service : vérifier les extincteurs. S’il en manque, aviser le Helpdesk Matériel roulant."
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-5.4:3.1]
    to: done
