# reference case
- situation: Indicateur en panne, sans affichage de remplacement
  answers: [Aucun, Il fonctionne]
  ends: go-on
  says: [120 km/h, dispositif de sécurité, fin de la prestation journalière, 24 heures]
  vmax_kmh: 120
# reference case
- situation: Aiguille en panne sur un véhicule ETCS BL3, chiffres intacts
  answers: [Véhicule ETCS BL3, Il fonctionne]
  ends: go-on
  says: [aucune limite de vitesse]
  never_says: [120 km/h]
- situation: Affichage de remplacement, dispositif de sécurité muet
  answers: [Indicateur de, Il ne, Véhicule avec, Personne, Une autre, En service]
  ends: ch-vigilance-failure/bl3-six-hours
  vmax_kmh: 60
- situation: "Indicateur en panne, sans affichage de remplacement ; avis au chef-circulation"
  answers: [Aucun, Il fonctionne]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 120
- situation: L’indicateur lâche alors que le dispositif de sécurité est déjà en panne
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec, Personne, Une autre, En service]}]
  answers: [Aucun]
  marks: [Il ne]
  ends: vigilance-result
  vmax_kmh: 60
- situation: L’indicateur lâche avec le ZUB en panne, second mécanicien en cabine
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]}]
  answers: [Aucun, Il fonctionne]
  ends: go-on
  vmax_kmh: 40
  running_kmh: 80
