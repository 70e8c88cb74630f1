id: ch-group-signal-departure
title: Partir avec un signal de groupe
applies: Le train est arrêté devant un signal de groupe, et il faut savoir si l’assentiment est pour lui.
roles: [driver]
topic: running
keywords: [signal de sortie commun, nain avant le départ]
steps:
  equipment:
    ask: Quelle est la situation ?
    cites: [pct-6:3.3, pct-6:3.3.1]
    answers:
      - {label: "Tête du train après l’indicateur de point d’arrêt, signal de groupe à l’arrêt", to: tell-position}
      - {label: Voie avec signaux nains, to: dwarfs}
      - {label: Autre signalisation complémentaire, to: indication}
      - {label: Pas de signalisation complémentaire, to: plain}
  tell-position:
    do: Annoncer la position du train au chef-circulation, contre quittance.
    inform: [Chef-circulation]
    cites: [pct-6:3.3]
    to: plain
  plain:
    ask: Le signal de groupe est-il à voie libre, sans que le chef-circulation vous ait avisé de rester ?
    doubt: Les PCT ne prévoient cet avis que dans une gare occupée sur place. Elles ne disent rien ici des autres gares.
    cites: [pct-6:3.3.3]
    answers:
      - {label: "À voie libre, aucun avis, gare occupée sur place", to: go}
      - {label: "À voie libre, aucun avis, gare non occupée ou doute", to: unstaffed}
      - {label: "Signal à l’arrêt, ou avis de rester", to: stay}
      - {label: "Signal de groupe invisible, aucun avis", to: hidden}
  unstaffed:
    outcome: Les PCT ne règlent pas ce cas. Si l’assentiment peut viser un autre train, demander au chef-circulation avant de partir.
    cites: [pct-6:3.3.3, pct-6:1.3]
  dwarfs:
    ask: Tous les signaux nains de votre voie, jusqu’au signal de groupe, sont-ils sur avancer ? Si une aiguille ou un croisement libre précède le premier, contrôler aussi le nain en arrière.
    cites: [pct-6:3.3.2]
    answers:
      - {label: Tous sur avancer, to: indication}
      - {label: L’un n’est pas sur avancer, to: stay}
      - {label: Contrôle impossible, to: substitute}
  substitute:
    ask: Pour votre voie, l’annonciateur de voie libre est-il allumé, ou un signal fixe donne-t-il l’autorisation de départ ?
    cites: [pct-6:3.3.2]
    answers:
      - {label: L’un ou l’autre est allumé, to: indication}
      - {label: Aucun des deux, to: contact}
  contact:
    outcome: Prendre contact avec le chef-circulation avant de partir.
    restriction:
      stop: true
      until: jusqu’au contact avec le chef-circulation
    inform: [Chef-circulation]
    cites: [pct-6:3.3.2]
  indication:
    ask: "Le signal de groupe est-il à voie libre, avec l’indication pour votre voie là où elle existe : annonciateur, numéro de voie ou flèche allumés, indicateur d’image concordant ?"
    cites: [pct-6:3.3.1, pct-6:3.6.1]
    answers:
      - {label: À voie libre pour ma voie, to: go}
      - {label: "À l’arrêt, ou indication absente ou pour une autre voie", to: stay}
      - {label: "Indication en ordre, mais signal de groupe invisible", to: hidden}
  hidden:
    outcome: Il faut une confirmation de l’assentiment.
    opens: ch-departure-signal-not-visible
    required: true
    enter_at: confirmation
    cites: [pct-6:3.6.1]
  stay:
    outcome: "Ne pas partir : ce train n’a pas l’assentiment."
    restriction:
      stop: true
      until: jusqu’à l’assentiment pour ce train
    cites: [pct-6:3.3.1, pct-6:3.3.3, pct-6:1.3]
  go:
    outcome: L’assentiment vaut pour ce train. Partir une fois les autres conditions du départ remplies.
    cites: [pct-6:3.3.1, pct-6:3.1.1]
