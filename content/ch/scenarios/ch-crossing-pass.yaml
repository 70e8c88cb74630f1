- situation: Feu de contrôle éteint sans avis
  answers: [Feu, Pas de]
  ends: report
  says: [pas d’homme, avertissement, chef-circulation]
- situation: Signal pour PN en dérangement, PN gardé
  answers: [Assentiment, Surveillance]
  ends: cross-guarded
  says: [60 km/h, 40 km/h]
  vmax_kmh: 40
- situation: Message au DMI
  answers: [ETCS]
  ends: ch-l1-e-crossing-balise/guarded
  vmax_kmh: 5
