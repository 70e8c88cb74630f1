id: ch-unknown-route
title: Détournement par une ligne inconnue
applies: Une perturbation envoie le train sur une ligne ou dans une gare que le mécanicien ne connaît pas assez.
roles: [driver]
topic: running
keywords: [connaissance de ligne, connaissance des gares, déviation, détournement, itinéraire inconnu, pilote, perturbation d’exploitation, ligne jamais parcourue]
steps:
  pilot:
    ask: Un mécanicien qui connaît la ligne vous pilote-t-il ?
    cites: [pct-13:2.5.2]
    answers:
      - {label: Piloté, to: piloted}
      - {label: Sans pilote, to: listed}
  piloted:
    outcome: Le parcours est permis avec ce pilote.
    doubt: Cette permission vient des PCT. Le livret [13.2] ne parle pas du pilotage pour les lignes qu’il interdit sans connaissances suffisantes.
    cites: [pct-13:2.5.2]
  listed:
    ask: Le parcours touche-t-il l’une de ces lignes ou gares ?
    cites: [cff-13.2:2.1, cff-13.2:2]
    answers:
      - {label: Erstfeld – Göschenen – Biasca ; Giubiasco/San Antonino – CBT – Vezia ; Rynächt – GBT – Pollegio, to: forbidden}
      - {label: Frutigen – Kandersteg – Brig ; Lausanne – Villeneuve ; Reichenbach – LBT – Visp, to: forbidden}
      - {label: Solothurn – Burgdorf ; Bern – NBS – Rothrist ; Solothurn – Gänsbrunnen – Moutier ; Solothurn – NBS – Rothrist, to: forbidden}
      - {label: Emmenbrücke – Beinwil – Lenzburg ; Langenthal – Huttwil – Wolhusen ; Ramsei – Sumiswald – Huttwil, to: forbidden}
      - {label: Wädenswil – Samstagern ; Pfäffikon SZ – Samstagern – Arth-Goldau ; Hinwil – Bäretswil – Bauma, to: forbidden}
      - {label: Konstanz ; Olten RB ; Basel PB / Basel RB – Basel Bad. Bf., to: forbidden}
      - {label: Aucune de ces lignes ou gares, to: documents}
  forbidden:
    outcome: Ne pas s’y engager sans connaissances suffisantes, même en cas de perturbation.
    restriction:
      stop: true
      stop_at: l’entrée de la ligne ou de la gare insuffisamment connue
    cites: [cff-13.2:2.1]
  documents:
    ask: Avez-vous les tableaux des parcours, et savez-vous appliquer les dispositions d’exécution de ces lignes et gares ?
    cites: [pct-13:2.5.2]
    answers:
      - {label: Les deux conditions sont remplies, to: own-responsibility}
      - {label: Une condition manque, to: forbidden-documents}
  forbidden-documents:
    outcome: Ne pas s’y engager tant que ces conditions ne sont pas remplies.
    restriction:
      stop: true
      stop_at: l’entrée de la ligne ou de la gare insuffisamment connue
    cites: [pct-13:2.5.2]
  own-responsibility:
    outcome: Le parcours est permis, sous votre propre responsabilité. Adapter la conduite à la situation.
    cites: [pct-13:2.5.2]
