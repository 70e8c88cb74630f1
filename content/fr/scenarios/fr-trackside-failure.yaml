- situation: Message Trackside malfunction
  answers: [« Trackside]
  ends: follow
  says: [intitulé, traçable]
- situation: Caténaire abîmée
  answers: [Installation]
  ends: follow
  says: [au plus tôt]
- situation: Erreur de balise, pas de MA
  answers: [Message, "Première erreur, pas", Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: [IE 1]
  vmax_kmh: 30
  on_sight: true
- situation: Erreurs de balise répétées
  answers: [Message, L’erreur]
  ends: repeated
  says: [SNCF Réseau]
- situation: Message avec train trip
  answers: [Train trip, Pas besoin, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [danger]
  stop: true
- situation: Erreur de balise, une nouvelle MA arrive à l’arrêt
  answers: [Message, "Première erreur, nouvelle", Niveau 1, Encore, Hors VUT]
  ends: fr-accidental-stop/after-distance
  says: [intitulé, arrêt accidentel]
  vmax_kmh: 30
  on_sight: true
