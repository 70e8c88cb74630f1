- situation: Repère d’arrêt franchi en niveau 2, le train repart
  answers: [Pas besoin, Aucun, Repartir dans la même, « Start », Hors VUT, Pas de dispense]
  ends: on-sight
  says: [danger, acquitter, Aviser, protéger toutes les circulations, IE 2, Start, 30 km/h]
  vmax_kmh: 30
  on_sight: true
- situation: Reprise sur voie reconnue libre, à contre-sens sur VUT
  answers: [Pas besoin, Aucun, Repartir dans la même, « Start », À contre-sens, Dispense]
  ends: exempt
  says: [IE 2, 70 km/h]
  vmax_kmh: 70
- situation: Recul d’urgence, puis le train reste sur place
  answers: [Recul, Aucun, Ne plus]
  ends: end-of-mission
  says: [reculer en suivant, Aviser, IE 3, fin de mission]
  stop: true
- situation: Retour en arrière après un train trip
  answers: [Pas besoin, Aucun, Repartir dans la direction, Aucun, Hors VUT, Pas de dispense]
  ends: fr-start-in-sr/on-sight
  says: [IE 3, fin de mission, IE 7]
  vmax_kmh: 30
  on_sight: true
- situation: Erreur de communication après Start
  answers: [Pas besoin, Aucun, Repartir dans la même, Message, Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: ["IE 1, à la place"]
  vmax_kmh: 30
  on_sight: true
- situation: Reprise d’une manœuvre
  answers: [Pas besoin, Aucun, Repartir dans la même, « Shunting »]
  ends: shunting
  says: [IE 2, avec signalisation au sol seulement]
  vmax_kmh: 30
- situation: Carré franchi en mode LS
  answers: [Pas besoin, Signal]
  ends: limited-supervision
  says: [n°007]
  stop: true
- situation: Manœuvre sortie de sa zone
  answers: [Pas besoin, Limite]
  ends: shunting-border
  says: [règles de manœuvre]
  stop: true
- situation: Bord incompatible avec le sol
  answers: [Pas besoin, Message « Trackside]
  ends: not-compatible
  says: [ne peut pas continuer en ETCS]
  stop: true
