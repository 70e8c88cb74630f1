- situation: La lanterne de queue est remplacée, en niveau 2
  answers: ["Train complet, signal en", Niveau 2]
  ends: fr-accidental-stop/level-2
  says: [arrêter, complet, prêt à repartir]
- situation: Aucune lanterne de rechange
  answers: ["Train complet, signal irr", Pas encore]
  ends: wait
  stop: true
- situation: Sans lanterne, un accord est trouvé en niveau 1
  answers: ["Train complet, signal irr", Dispositions, Niveau 1, Encore, Hors VUT]
  ends: fr-accidental-stop/after-distance
  vmax_kmh: 30
  on_sight: true
- situation: Il manque des wagons
  answers: [Train incomplet, Pas encore]
  ends: fr-danger/wait
  says: [Seulement si le train est complet, appel d’urgence]
  stop: true
