- situation: Un conducteur annonce un train trip et doit continuer
  answers: [Aucun, Repartir dans la même, « Start », Hors VUT, Pas de dispense]
  ends: fr-train-trip/on-sight
  says: [protéger, itinéraire, IE 2]
  vmax_kmh: 30
  on_sight: true
