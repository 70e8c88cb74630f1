- situation: Train tracté nouvellement formé
  answers: [Train nouvellement, Une condition, Pas de, Tout a]
  ends: good
  says: [Essai complet, étanchéité, BDe 576, serrage ordinaire, Lâcher les freins et, frein EP]
- situation: Rame garée cinq heures, essai admis depuis la cabine
  answers: [Aucun, Garé entre, Toutes, Tout a]
  ends: good
  says: [dernier véhicule, "depuis la cabine, aux conditions"]
  never_says: [Essai complet]
- situation: Frein réenclenché, lâché à la valve de décharge
  answers: [Aucun, Seulement, Une condition, Pas de, Il a seulement]
  ends: repeat-vehicle
  says: [réenclenché]
- situation: Locomotive remorquée ajoutée, son frein complémentaire réagit mal
  answers: [Aucun, Véhicules changés, Une condition, Frein complémentaire, Un autre]
  ends: repeat
  says: [véhicules ajoutés, 1 bar, 20 secondes]
- situation: Changement de cabine au terminus
  answers: [Aucun, Aucun, Changement]
  ends: simple
  says: [manomètre]
- situation: Voitures dételées en queue
  answers: [Aucun, Aucun, Seulement]
  ends: no-test
- situation: Un essai réussi ne lève pas l’interdiction due au frein de tête
  after: [{procedure: ch-brake-isolated, answers: [Le frein automatique, Tout le frein]}]
  answers: [Dérangement aux freins, Une condition manque, Pas de frein, Tout a serré]
  ends: good
  stop: true
- situation: Le levier vide / chargé d’un wagon freiné au vide a été déplacé
  answers: [Aucun, Aucun, "Frein à vide : dispositif", Il perd 4, Essai partiel, Tout a]
  ends: ch-vacuum-brake-test/good
  says: [essai partiel, serrage rapide]
  never_says: [Aucun essai]
- situation: Les clapets de desserrage ont été actionnés au bas d’une longue pente
  answers: [Aucun, Aucun, "Frein à vide : seulement"]
  ends: vacuum-flaps
  says: [étanchéité]
- situation: Train freiné au vide, nouvellement formé
  answers: [Train nouvellement, Train freiné au vide, Il perd 4, Essai complet, Tout a]
  ends: ch-vacuum-brake-test/good
  says: [25 cmHg]
  never_says: [serrage ordinaire]
