- situation: Obstacle devant le train
  answers: ["Conducteur : danger", Pas encore]
  ends: wait
  says: [S’arrêter, appel d’urgence, IE 3]
  stop: true
- situation: Danger écarté, niveau 1 avec signalisation au sol
  answers: [Agent, Elle peut, Train sans, Niveau 1 avec, Hors VUT]
  ends: fr-accidental-stop/after-distance
  says: [Révoquer, prochain signal]
  on_sight: true
  vmax_kmh: 30
- situation: Danger écarté, niveau 2
  answers: [Danger pour, Elle peut, Train sans, Niveau 2]
  ends: restart
  says: [arrêter tout train, Alerter, IE 5]
- situation: Train arrêté par l’ordre d’arrêt d’urgence
  answers: [Agent, Elle peut, Train ayant, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [Lever l’ordre]
  stop: true
- situation: Manœuvre arrêtée
  answers: [Agent, Elle peut, Manœuvre]
  ends: shunting
  says: [règles de manœuvre]
- situation: Appel d’urgence avec ordre d’arrêt
  answers: ["Conducteur : appel", L’arrêt]
  ends: ordered-stop
  says: [Ralentir]
  stop: true
- situation: Appel d’urgence sans ordre d’arrêt
  answers: ["Conducteur : appel", Rien]
  ends: run-on-sight
  says: [Ralentir, Écouter]
  on_sight: true
- situation: Danger écarté, niveau 1 sans signalisation au sol
  answers: [Agent, Elle peut, Train sans, Niveau 1 sans, Hors VUT]
  ends: fr-accidental-stop/after-distance
  says: [marche à vue, arrêt accidentel]
  on_sight: true
  vmax_kmh: 30
- situation: Le conducteur s’est arrêté devant un danger, puis reçoit l’autorisation en niveau 2
  answers: ["Conducteur : danger", Elle peut, Train sans, Niveau 2]
  ends: restart
  says: [Rester à l’arrêt, Autoriser]
