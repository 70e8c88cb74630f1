id: ch-brake-isolated
title: Frein paralysé ou à paralyser
applies: Un frein à air est en dérangement et doit être paralysé, en tout ou en partie.
roles: [driver]
topic: brakes
keywords: [frein isolé, isoler le frein, paralyser, frein hors service, frein défectueux, bogie isolé, poids-frein, rapport de freinage, véhicule non freiné, frein isolé sur une rame, frein isolé sur une voiture, frein de la locomotive paralysé, frein de la locomotive de tête isolé, un seul bogie freiné]
steps:
  stop-train:
    do: Si le frein devient inutilisable ou trop faible en marche, arrêter le train au plus vite.
    cites: [pct-9:12.1.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: which
  which:
    ask: Quel frein faut-il paralyser ?
    cites: [cff-9.12:1.1.2, cff-9.12:1.2, cff-9.12:1.3, pct-9:12.3.4]
    answers:
      - {label: "Le frein automatique du véhicule de tête, en tout ou en partie (hors rame automotrice)", to: leading-ban}
      - {label: Des freins d’une rame automotrice, to: unit}
      - {label: Une partie seulement du frein d’une voiture qui n’est pas en tête, to: partial}
      - {label: Tout le frein du dernier véhicule, to: tail}
      - {label: Le frein d’un autre véhicule, to: ratio}
      - {label: "Le frein entier de l’avant-dernier véhicule, alors que le dernier est déjà sans frein", to: tail-several}
  leading-ban:
    warn: Marche interdite avec le frein du véhicule de tête paralysé.
    restriction: {stop: true, name: ch-leading-brake}
    cites: [cff-9.12:1.1.2]
    to: leading
  leading:
    ask: Quelle part de ce frein faut-il paralyser ?
    doubt: "[9.12] ne traite pas le frein paralysé en partie sur le véhicule de tête. Seuls sont admis ici les deux cas où [9.11] fait rouler un véhicule moteur avec le frein d’un essieu paralysé."
    cites: [cff-9.12:1.1.2, cff-9.11:3.1]
    answers:
      - {label: Tout le frein automatique, to: forbidden}
      - {label: "Un essieu au bandage déplacé, sans risque qu’il glisse de côté ou quitte la roue", to: tyre-30}
      - {label: Un essieu moteur aux bielles démontées, to: rods-40}
      - {label: "Une partie, dans tout autre cas", to: forbidden}
  tyre-30:
    do: Rouler à 30 km/h au plus, moteur de traction de cet essieu isolé.
    restriction: {vmax_kmh: 30}
    lifts: [ch-leading-brake]
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: ratio
  rods-40:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    lifts: [ch-leading-brake]
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1]
    to: ratio
  forbidden:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    states: [ch-brake-isolated-leading]
    cites: [cff-9.12:1.1.2]
  unit:
    ask: Pour le freinage, la rame compte comme un seul véhicule. Que lui reste-t-il ?
    cites: [cff-9.12:1.2]
    answers:
      - {label: "Une partie de ses freins, même sans ceux de la voiture de tête ou de queue", to: unit-partly}
      - {label: "Aucun frein, et elle est en tête", to: forbidden}
      - {label: "Aucun frein, et elle est en queue", to: tail}
      - {label: "Aucun frein, et elle est au milieu du train", to: ratio}
  unit-partly:
    observe: "La position de ces freins n’impose aucune limite de vitesse : le rapport de freinage décide."
    cites: [cff-9.12:1.2]
    to: ratio
  partial:
    do: Compter seulement la part de frein intacte et contrôlée, au plus sur la base de la valeur R (noir).
    cites: [cff-9.12:1.3]
    to: ratio
  ratio:
    do: Recalculer le rapport de freinage avec les freins restants.
    opens: brake-ratio
    isolates: true
    states: [ch-brake-isolated-middle]
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage"}
    cites: [pct-9:12.3.3]
    to: sufficient
  sufficient:
    ask: Le rapport de freinage suffit-il, et les conditions du rapport de freinage partiel sont-elles remplies ?
    details:
      - "Rapport de freinage : le comparer aux catégories que le RADN donne pour le tronçon. En dessous, il doit suffire pour la vitesse la plus basse et la déclivité déterminante, selon le tableau de freinage (I-30111)."
      - "Rapport partiel : le même tableau donne le minimum, pour la déclivité, à 25 km/h (10 km/h sur Pfäffikon SZ – Arth-Goldau et Wädenswil – Einsiedeln)."
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
    answers:
      - {label: Les deux sont en ordre, to: brake-sheet}
      - {label: L’un des deux au moins ne l’est pas, to: insufficient, when: {figure: may_run, at_most: 0}}
      - {label: Je ne sais pas, to: unknown}
  unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  insufficient:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [pct-9:12.3.3]
  tail:
    outcome: Appliquer les règles pour un dernier véhicule sans frein.
    opens: ch-brake-isolated-tail
    required: true
    signpost: true
    cites: [pct-9:12.3.4]
  tail-several:
    outcome: Ne pas poursuivre avec plusieurs véhicules non freinés en queue.
    restriction: {stop: true, until: jusqu’à ce que la queue du train respecte les règles de formation}
    states: [ch-brake-isolated-rear]
    cites: [pct-9:12.3.4, pct-5:3.5.6]
  brake-sheet:
    outcome: Avant de repartir, passer au bulletin et à l’essai du frein.
    opens: ch-brake-isolated-restart
    required: true
    signpost: true
    cites: [cff-5.3:6.2.2.1]
