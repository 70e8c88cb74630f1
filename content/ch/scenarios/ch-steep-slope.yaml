- situation: Tous les freins E fonctionnent
  answers: [Tous]
  ends: go-on
  says: [efficacité, rapport de freinage]
- situation: Re 460 et 420 t de locomotives remorquées, pente A
  answers: [Au moins un, Re 420, Train de loc, 420 t, "Remorqués sur une pente A, dans"]
  ends: go-on
  says: [Laisser en service]
- situation: Re 420, train de voyageurs avec 240 t de locomotives
  answers: [Au moins un, Re 420, Autre train, Plus de 210]
  ends: too-heavy
  stop: true
- situation: RBDe 560 DO, autre train, 84 t remorquées sur pente A
  answers: [Au moins un, RBDe, Autre train, 120 t, Remorqués sur une autre, Entre]
  ends: go-on
  says: [Paralyser, gare initiale, bulletin]
- situation: RBDe 566, train de locomotives sur pente B
  answers: [Au moins un, RBDe, Train de loc, 210 t, Remorqués sur une pente B]
  ends: towed-b
  says: [tableau original]
- situation: Am 843 et 84 t remorquées sur une ligne SOB
  answers: [Au moins un, Am 843, 90 t, Remorqués sur une ligne SOB]
  ends: go-on
  says: [descente seulement]
- situation: Re 460 avec la moitié du frein E, 100 t sans frein E
  answers: [Au moins un, Re 460 avec la moitié, Plus de 90]
  ends: too-heavy
  stop: true
- situation: Véhicule absent du tableau
  answers: [Au moins un, Un autre]
  ends: unlisted
  stop: true
- situation: Sans frein E sur pente A
  answers: [Aucun, Catégorie A]
  ends: a-forbidden
  says: [interdit, exception]
  stop: true
- situation: Sans frein E sur pente B, deux conditions remplies
  answers: [Aucun, Catégorie B, 75 %, Au moins]
  ends: b-graduated
  says: [rapport de freinage disponible]
  never_says: [40 km/h]
- situation: Sans frein E sur pente B, 74 %, contrôle sans défaut
  answers: [Aucun, Catégorie B, Moins de 75, Ni l’un, Tout est]
  ends: b-graduated
  says: [40 km/h]
  vmax_kmh: 40
- situation: Sans frein E sur pente B, train léger, semelles composites
  answers: [Aucun, Catégorie B, 75 %, Moins lourds, L’un des deux]
  ends: b-forbidden
  stop: true
- situation: Locomotive remorquée, catégorie de la pente inconnue
  answers: [Au moins un, Re 420, Autre train, 210 t, Remorqués sur une pente de]
  ends: towed-unknown
  says: [avant le départ]
- situation: Locomotive remorquée en tête, frein à paralyser pour la pente A
  answers: [Au moins un, Am 843, 90 t, Remorqués sur une autre, En tête]
  ends: unbraked-leading
  stop: true
- situation: Le frein E a lâché plus tôt, et une pente A suit
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Une pente]}]
  answers: [Aucun, Catégorie A]
  marks: [Aucun]
  ends: a-forbidden
  stop: true
- situation: Bielles démontées, puis pente B à aborder sans frein E
  after: [{procedure: ch-rods-removed, answers: [Le frein automatique, Un essieu moteur, Les deux sont, Essai possible]}]
  answers: [Aucun, Catégorie B, Moins de 75 %, Ni l’un ni l’autre, Tout est en ordre]
  ends: b-graduated
  stop: true
  running_kmh: 40
  marks: [Un point au moins]
- situation: Frein E tombé en panne en palier, puis une pente A
  after: [{procedure: ch-symptom-brakes, answers: [Le frein E ne fonctionne, Pas en descente]}]
  answers: [Aucun, "Catégorie A, ou inconnue"]
  ends: a-forbidden
  stop: true
  marks: [Aucun]
- situation: Pente A, frein de la locomotive remorquée paralysé
  answers: [Au moins un, Am 843, 90 t, Remorqués sur une autre pente A, Entre des]
  ends: go-on
  says: [rapport partiel, bulletin de freinage]
  conditions: [nouveau rapport de freinage]
- situation: Ligne SOB, le frein paralysé demande un nouveau calcul
  answers: [Au moins un, Am 843, 90 t, Remorqués sur une ligne SOB]
  ends: go-on
  says: [descente seulement, rapport partiel, bulletin de freinage]
