# reference case
- situation: Pente A, rapport de freinage de 74 %
  answers: [Forte pente A, Autre véhicule, Moins de 75]
  ends: report
  says: [immédiatement à 40 km/h, prochaine gare, interdit]
  vmax_kmh: 40
  stop: true
# reference case
- situation: Pente A, 75 %, voitures freinées 200 t, véhicules moteurs 84 t
  answers: [Forte pente A, Autre véhicule, 75 %, Au moins]
  ends: report
  says: [Poursuivre à 40 km/h, freinage gradué]
  never_says: [interdit]
  vmax_kmh: 40
# reference case
- situation: Le même train avec une Re 460 entre Pfäffikon SZ et Arth-Goldau
  answers: [Forte pente A, Re 460]
  ends: report
  says: [40 km/h, prochaine gare, interdit]
  vmax_kmh: 40
  stop: true
- situation: Pente A, 100 %, train de locomotives
  answers: [Forte pente A, Autre véhicule, 75 %, Moins lourds]
  ends: report
  says: [prochaine gare, interdit]
  vmax_kmh: 40
  stop: true
- situation: Pente B, les deux conditions remplies
  answers: ["Forte pente B ; rapport", 75 %, Au moins]
  ends: report
  says: [selon le rapport de freinage]
  never_says: [40 km/h]
- situation: Pente B, 70 %, contrôle en gare sans défaut
  answers: ["Forte pente B ; rapport", Moins de 75, Ni l’un, Tout est]
  ends: report
  says: [immédiatement à 40 km/h, prochaine gare, depuis le sol, Poursuivre à 40 km/h]
  vmax_kmh: 40
- situation: Pente B, voitures trop légères, Re 460 remorquée
  answers: ["Forte pente B ; rapport", 75 %, Moins lourds, L’un des deux]
  ends: report
  says: [40 km/h, Ne pas repartir]
  stop: true
- situation: Pente B, 70 %, semelle très usée
  answers: ["Forte pente B ; moins", Ni l’un, Un point]
  ends: report
  says: [40 km/h, Ne pas repartir]
  stop: true
- situation: Pente ordinaire
  answers: [Une pente]
  ends: report
  says: [Freinage gradué, forte pente]
- situation: Pente B, rapport de freinage inconnu sur le moment
  answers: ["Forte pente B ; moins", Ni l’un, Tout est]
  ends: report
  says: [immédiatement à 40 km/h, Freinage gradué, prochaine gare, chef-circulation]
  vmax_kmh: 40
  running_kmh: 40
- situation: Un frein de voiture paralysé fait tomber le rapport sous 75 %, puis le frein E lâche en pente A
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un autre, Les deux, Essai possible]}]
  answers: [Forte pente A, Autre véhicule, Moins de 75]
  ends: report
  vmax_kmh: 40
  stop: true
- situation: Bandage déplacé, puis panne du frein E sur une pente B
  after: [{procedure: ch-loose-tyre, answers: [Aucun risque de ce genre, Pas encore contrôlé, Le frein automatique, Un essieu au bandage, Les deux sont, Essai possible, Rampe maximale respectée, Charge dans la limite]}]
  answers: [Forte pente B ; moins, Ni l’un ni l’autre, Tout est en ordre]
  ends: report
  stop: true
  running_kmh: 30
  marks: [Un point au moins]
- situation: Frein d’une voiture paralysé, puis panne du frein E sur une pente A
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un, Les deux sont, Essai possible]}]
  answers: ["Forte pente A, lignes", Autre véhicule moteur, 75 % ou plus, Au moins aussi]
  ends: report
  vmax_kmh: 40
  conditions: [75 % au moins]
- situation: Frein de queue paralysé, puis panne du frein E sur une pente B
  after: [{procedure: ch-brake-isolated, answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]}]
  answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]
  ends: report
  conditions: [75 % au moins]
- situation: Locomotive en remorque, puis panne du frein E sur une pente B
  after: [{procedure: ch-towing-preparation, answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Aucun de ces cas, "Autre train : automotrice", Autre véhicule moteur, Attelage normal]}]
  answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]
  ends: report
  conditions: [véhicules moteurs remorqués compris]
- situation: Admis au bas d’une pente B, le train ne l’est pas pour autant sur la pente suivante
  answers: ["Forte pente B ; rapport", 75 %, Au moins]
  ends: report
  conditions: [nouvelle forte pente]
- situation: Admis à finir une pente A, le train ne l’est pas pour autant sur la pente suivante
  answers: [Forte pente A, Autre véhicule, 75 %, Au moins]
  ends: report
  says: [chef-circulation]
  vmax_kmh: 40
  conditions: [nouvelle forte pente]
