id: ch-steep-slope-lines
title: Fortes pentes A, B et lignes SOB
topic: brakes
cites: [cff-5.3:4.1.3.1, cff-5.3:4.1.3.2, cff-5.3:4.1.4, cff-5.3:4.1.4.2, cff-5.3:4.1.5.1, cff-5.3:4.1.5.2]
keywords: [forte pente, catégorie A, catégorie B, Pfäffikon SZ, Arth-Goldau, Wädenswil, Einsiedeln, sans frein E]
columns:
  - {key: line, label: Ligne}
  - {key: conditions, label: Deux conditions de sécurité}
  - {key: without, label: Train sans frein E}
  - {key: failure, label: Panne du frein E en descente}
rows:
  - [Forte pente A, Remplies, "Interdit, sauf exception du livret", "Aussitôt 40 km/h, puis poursuite à 40 km/h au plus"]
  - [Forte pente A, Pas remplies, "Interdit, sauf exception du livret", "Aussitôt 40 km/h, fin de la marche à la prochaine gare"]
  - ["Lignes SOB, avec une Re 460", Exigées pour descendre, "Interdit, sauf exception du livret", "Aussitôt 40 km/h, fin de la marche à la prochaine gare"]
  - [Forte pente B, Remplies, Selon le rapport de freinage, Selon le rapport de freinage]
  - [Forte pente B, Pas remplies, "40 km/h au plus, si les exigences supplémentaires sont remplies", "Aussitôt 40 km/h et arrêt à la prochaine gare ; ensuite comme un train sans frein E"]
notes:
  - "Les deux conditions : un rapport de freinage de 75 % ou plus ; des voitures et wagons freinés au moins aussi lourds que tous les véhicules moteurs, remorqués compris."
  - "Exigences supplémentaires : tous les véhicules moteurs freinés et contrôlés depuis le sol, aucun à semelles composites, ni semelle très usée, ni bandage disloqué ou déplacé, ni Re 460 remorquée."
  - Sans frein E, la descente se fait toujours en freinage gradué.
  - "Lignes SOB : Pfäffikon SZ – Arth-Goldau et Wädenswil – Einsiedeln. Les règles de la catégorie A y valent aussi, avec ou sans Re 460. Des Re 460 n’y circulent pas seules."
doubt: "[5.3] ne donne pas la liste des fortes pentes A et B. Il ne nomme que les deux lignes SOB."
