- situation: Robinet hors service, second mécanicien en tête
  answers: [Un mécanicien, Les deux, Essai possible, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  says: [conduite indirecte, 40 km/h, surveillée en continu, essai de roulement]
  vmax_kmh: 40
- situation: Robinet hors service, essai du frein impossible
  answers: [Un mécanicien, Les deux, Essai impossible, Cause certaine, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  says: [moitié, essai de roulement, efficacité]
  vmax_kmh: 40
- situation: Robinet hors service, mécanicien seul
  answers: [Aucun]
  ends: forbidden
  stop: true
- situation: Robinet hors service pour une cause inconnue, essai du frein impossible
  answers: [Un mécanicien, Les deux, Essai impossible, Cause incertaine, Pas encore]
  ends: full-test-open
  stop: true
- situation: "Robinet hors service, second mécanicien en tête ; avis au chef-circulation"
  answers: [Un mécanicien, Les deux, Essai possible, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  says: [Aviser le chef-circulation]
  vmax_kmh: 40
- situation: Sifflet déjà en panne, puis le robinet
  after: [{procedure: ch-horn-failure, answers: [Le sifflet]}]
  answers: [Un mécanicien, L’un des deux]
  marks: [L’un des deux]
  ends: forbidden
  stop: true
- situation: Conduite indirecte après un essai complet réussi, avec un second mécanicien
  answers: [Un mécanicien est en tête, Les deux fonctionnent, Essai impossible, Cause incertaine, "Réussi, et tout", Signalisation extérieure, Un second mécanicien, "En service, en panne"]
  ends: ch-train-protection-failure/six-hours
  vmax_kmh: 40
  says: [essai du frein complet, 6 heures]
- situation: Conduite indirecte sans liaison en phonie entre les deux mécaniciens
  answers: [Un mécanicien, Frein et sifflet, Essai possible, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  says: [30 km/h, que si l’essai est bon]
  vmax_kmh: 30
