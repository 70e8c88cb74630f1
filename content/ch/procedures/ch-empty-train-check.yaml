id: ch-empty-train-check
title: Train vide avant le garage
applies: Au terminus, un train va être garé dans le faisceau, ou des modules ou des voitures de renfort vont être retirés.
roles: [driver]
topic: inspection
keywords: [contrôle intérieur, terminus, voyageur oublié, voyageur endormi, faisceau, voie de garage, retrait de module, voitures de renfort, voyageur endormi au terminus, personne à bord avant le dépôt]
steps:
  movement:
    ask: Quelle manœuvre est prévue ?
    cites: [cff-5.4:1.3]
    answers:
      - {label: Garer le train dans le faisceau, to: who-checks}
      - {label: Retirer des modules ou des voitures de renfort, to: modules}
  modules:
    outcome: Vérifier chaque fois, avant le retrait, que plus aucun voyageur n’est à bord.
    who: Personnel de manœuvre
    cites: [cff-5.4:1.3]
  who-checks:
    ask: Qui contrôle, sur la voie d’arrivée, que tous les voyageurs sont descendus ?
    cites: [cff-5.4:1.3]
    answers:
      - {label: L’accompagnateur de train, to: guard}
      - {label: Le mécanicien, to: driver}
      - {label: Un collaborateur chargé de ce contrôle, to: other-staff}
      - {label: "Personne : le contrôle y est impossible", to: in-siding}
  guard:
    do: Contrôler l’intérieur à l’arrivée, puis annoncer au mécanicien, oralement ou par téléphone, que tous les voyageurs sont descendus.
    who: Accompagnateur de train
    cites: [cff-5.4:1.3, cff-6.3:2.4]
    to: stable
  driver:
    do: Contrôler l’intérieur du train sur la voie d’arrivée.
    who: Mécanicien
    cites: [cff-5.4:1.3]
    to: stable
  other-staff:
    do: Attendre l’annonce de prêt de ce collaborateur.
    who: Mécanicien
    cites: [cff-5.4:1.3]
    to: stable
  stable:
    outcome: Garer le train une fois qu’il est vide.
    cites: [cff-5.4:1.3]
  in-siding:
    do: Contrôler l’intérieur du train sur la voie de garage.
    who: Mécanicien
    cites: [cff-5.4:1.3]
    to: found
  found:
    ask: Reste-t-il des voyageurs à bord ?
    cites: [cff-5.4:1.3]
    answers:
      - {label: Train vide, to: empty}
      - {label: Voyageurs à bord, to: escort}
  empty:
    outcome: Le contrôle est terminé.
    cites: [cff-5.4:1.3]
  escort:
    outcome: Les accompagner hors de la zone de danger. Si leur sécurité le demande (handicap, affluence), il est permis d’exiger le retour du train à quai.
    cites: [cff-5.4:1.3]
