- situation: Véhicule ETM-S, mécanicien seul
  answers: [ETM-S, Un seul]
  ends: departures
  says: [80 km/h, "chaque départ, 40 km/h"]
  vmax_kmh: 40
- situation: Véhicule ETM-S, deux mécaniciens
  answers: [ETM-S, Deux]
  ends: departures
  says: [40 km/h]
  never_says: [80 km/h]
  vmax_kmh: 40
- situation: Véhicule non équipé, avec autorisation
  answers: [Pas de contrôle, Autorisation]
  ends: follow-permit
- situation: Véhicule non équipé, sans autorisation
  answers: [Pas de contrôle, Pas d’]
  ends: no-permit
  stop: true
