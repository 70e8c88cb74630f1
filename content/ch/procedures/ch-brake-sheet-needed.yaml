id: ch-brake-sheet-needed
title: Faut-il un bulletin de freinage ?
applies: Avant le départ ou après une modification, il faut savoir d’où viennent les données de freinage du train.
roles: [driver]
topic: brakes
keywords: [bulletin de charge permanent, pas de bulletin, données du train, catégorie de freinage, avis au mécanicien, frein paralysé, régime de frein, calcul de freinage, bulletin de freinage pas reçu, bulletin par téléphone, quand un bulletin de freinage]
steps:
  reason:
    ask: L’un de ces cas se présente-t-il ?
    doubt: "[5.3] ne dit pas si ces cas valent aussi pour les trains dont le mécanicien établit lui-même les données. Le bulletin est demandé ici pour tous."
    cites: [cff-5.3:6.2.2.1]
    answers:
      - {label: "Frein à air paralysé, ou régime de frein modifié", to: write, matches: [ch-brake-isolated-middle, ch-brake-isolated-rear]}
      - {label: Changement de catégorie de train ou de freinage, to: write}
      - {label: Le véhicule moteur peut rouler plus vite que la charge remorquée, to: write}
      - {label: Aucun de ces cas, to: train}
  write:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    cites: [cff-5.3:6.2.2.1]
    to: additions
  additions:
    do: Y ajouter le poids-frein remorqué, les limites de vitesse en tunnel et, pour un train de voyageurs, les freins paralysés et les dispositifs d’inversion commutés.
    cites: [cff-5.3:6.2.2.3, pct-5:3.8.1]
    to: reduced-speed
  reduced-speed:
    do: Si la vitesse du train est réduite, le dire au mécanicien par ordre à protocoler et en informer le chef-circulation.
    cites: [pct-5:3.8.1]
    to: means
  means:
    ask: Comment le bulletin parvient-il au mécanicien ?
    cites: [cff-5.3:6.2.2.2]
    answers:
      - {label: "Par écrit : formulaire, impression (courriel, ZPG), papier libre ou LEA", to: written}
      - {label: "Par radio, téléphone du train ou téléphone mobile", to: spoken}
  written:
    outcome: Ce moyen est admis si l’annonce est conforme aux PCT.
    cites: [cff-5.3:6.2.2.2]
  spoken:
    outcome: Noter les données reçues et les quittancer.
    who: Mécanicien
    cites: [cff-5.3:6.2.2.2]
  train:
    ask: De quel train s’agit-il ?
    cites: [cff-5.3:6.4, cff-5.3:6.5.1]
    answers:
      - {label: Rame automotrice, to: unit}
      - {label: "Train de locomotives, automotrice articulée, train-autos BLS ou CFF", to: own-data}
      - {label: "Train-navette non accompagné, sans véhicule ni module ajouté", to: own-shuttle}
      - {label: Autre train-navette, to: permanent}
      - {label: Autre train de voitures voyageurs, to: earlier-coaches}
      - {label: Aucun de ces trains, to: request}
  unit:
    outcome: "Pas de bulletin : établir soi-même les données, avec la catégorie de train et de freinage du livret de matériel roulant."
    who: Mécanicien
    cites: [cff-5.3:6.4, cff-5.3:6.5.1]
  own-data:
    outcome: "Pas de bulletin : établir soi-même les données du train."
    who: Mécanicien
    opens: brake-ratio
    cites: [cff-5.3:6.4]
  own-shuttle:
    observe: Le mécanicien établit lui-même les données de ce train.
    cites: [cff-5.3:6.4]
    to: permanent
  permanent:
    ask: La formation et la longueur minimale sont-elles celles du bulletin de charge permanent du livret de matériel roulant ?
    cites: [cff-5.3:6.5.2, cff-5.3:6.5.1]
    answers:
      - {label: Composition conforme, to: permanent-brakes}
      - {label: Composition différente, to: earlier-shuttle}
  permanent-brakes:
    ask: Tous les freins sont-ils en service et en état, les dispositifs d’inversion bien placés, et la suspension pneumatique enclenchée là où le freinage dépend de la charge ?
    cites: [cff-5.3:6.5.2]
    answers:
      - {label: Tout est rempli, to: use-permanent}
      - {label: Une condition au moins manque, to: request}
  use-permanent:
    outcome: Circuler selon la catégorie de train et de freinage de ce bulletin de charge permanent.
    cites: [cff-5.3:6.5.1, cff-5.3:6.5.2]
  earlier-shuttle:
    ask: Le train est-il non accompagné, avec encore le bulletin qu’a établi le personnel des trains pour une prestation antérieure ?
    cites: [cff-5.3:6.5.1]
    answers:
      - {label: "Non accompagné, bulletin présent et manifestement encore conforme", to: use-earlier}
      - {label: "Accompagné, ou bulletin absent, dépassé ou douteux", to: request}
  earlier-coaches:
    ask: Le train est-il non accompagné, avec encore le bulletin qu’a établi le personnel des trains pour une prestation antérieure ?
    cites: [cff-5.3:6.5.1]
    answers:
      - {label: "Non accompagné, bulletin présent et manifestement encore conforme", to: use-earlier}
      - {label: "Accompagné, ou bulletin absent, dépassé ou douteux", to: minimal}
  use-earlier:
    outcome: Ce bulletin peut servir de bulletin de charge permanent.
    cites: [cff-5.3:6.5.1]
  minimal:
    refer: Sans autre information, appliquer le bulletin de charge permanent minimal du livret [Loc], P 20175031. Si le train n’y répond pas, demander un bulletin ou calculer soi-même.
    cites: [cff-5.3:6.5.1]
  request:
    outcome: Demander un bulletin de freinage, ou faire soi-même le calcul pour trouver la catégorie de train et de freinage.
    who: Mécanicien
    opens: brake-ratio
    cites: [cff-5.3:6.5.1]
