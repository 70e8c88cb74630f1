- situation: Re 460 non desservie
  answers: [Une Re 460, Sans frein, Plus de 10]
  ends: ch-re460-move/slow
  vmax_kmh: 10
- situation: Locomotive à frein complémentaire, freinée
  answers: [Un autre véhicule moteur, Avec]
  ends: with-air
  says: [reliée et remplie]
- situation: La même, sans air
  answers: [Un autre véhicule moteur, Sans]
  ends: without-air
  says: [Vider, Purger]
  vmax_kmh: 10
- situation: Rame aux trois quarts des freins paralysés
  answers: [Une rame, Plus de, Avec, Conduite reliée, Déblocage de secours non]
  ends: move
  says: [10 km/h]
  vmax_kmh: 10
- situation: Rame dont la moitié exacte des freins est paralysée
  answers: [Une rame, La moitié, Sans]
  ends: move
  never_says: [10 km/h]
- situation: Freins à ressort débloqués
  answers: [Un autre véhicule à, Conduite reliée, Déblocage de secours utilisé]
  ends: secure
  says: [remplir la conduite générale, sabots d’arrêt]
- situation: Frein à ressort, conduite générale impossible à remplir
  answers: [Un autre véhicule à, Impossible]
  ends: spring-brake-barred
  says: [Ne pas déplacer, sabots d’arrêt]
  stop: true
