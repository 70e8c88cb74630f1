# reference case
- situation: Niveau 1 avec signalisation au sol, mode FS, carré franchi sans train trip
  answers: [Pas de train trip, Carré, Autre mode, Elle peut, Une seule, Possible, Hors VUT, Niveau 1 avec]
  ends: to-next-signal
  says: [S’arrêter, appel d’urgence, "6.34", IE 1]
  never_says: [IE 2]
  vmax_kmh: 30
  on_sight: true
# reference case
- situation: Sémaphore de BAPR franchi sans train trip
  answers: [Pas de train trip, Sémaphore]
  ends: semaphore
  says: [n°007]
  never_says: [IE 1]
  stop: true
# reference case
- situation: Carré franchi sans train trip en mode LS
  answers: [Pas de train trip, Carré, Mode LS]
  ends: limited-supervision
  says: [n°007]
  never_says: [IE 1]
  stop: true
- situation: Repère sans balise franchi en SR, niveau 2
  answers: [Pas de train trip, Repère, Autre mode, Elle peut, Plusieurs, Possible, Hors VUT, Niveau 1 sans, Pas de dispense]
  ends: on-sight
  says: [appel d’urgence, IE 1, direction]
  vmax_kmh: 30
  on_sight: true
- situation: Repère franchi, voie reconnue libre
  answers: [Pas de train trip, Repère, Autre mode, Elle peut, Une seule, Possible, Hors VUT, Niveau 1 sans, Dispense]
  ends: exempt
  says: [IE 1]
  vmax_kmh: 30
- situation: Le danger n’est pas écarté
  answers: [Pas de train trip, Carré, Autre mode, Pas encore]
  ends: wait
  says: [Rester à l’arrêt]
  stop: true
- situation: Franchissement avec train trip
  answers: [Train trip, Pas besoin, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [S’arrêter, danger]
  stop: true
- situation: Signal que l’article ne nomme pas
  answers: [Pas de train trip, Autre signal]
  ends: other-signal
  says: [Aviser]
  stop: true
- situation: Après le train trip, l’IE 2 met fin à l’arrêt
  answers: [Train trip, Pas besoin, Aucun, Repartir dans la même, « Start », Hors VUT, Pas de dispense]
  ends: fr-train-trip/on-sight
  vmax_kmh: 30
  on_sight: true
