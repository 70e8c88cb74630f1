- situation: Second mécanicien en tête, frein et sifflet en ordre
  answers: [Un mécanicien, Les deux, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  says: [40 km/h, contrôle de la marche, PN]
  running_kmh: 40
  vmax_kmh: 40
- situation: Personne en tête
  answers: [Aucun]
  ends: tell-signaller
  stop: true
- situation: Sifflet muet en tête
  answers: [Un mécanicien, L’un]
  ends: tell-signaller
  stop: true
- situation: "Personne en tête ; avis au chef-circulation"
  answers: [Aucun]
  ends: tell-signaller
  says: [Aviser le chef-circulation]
  stop: true
- situation: Le sifflet est déjà en panne quand la cabine de tête lâche
  after: [{procedure: ch-horn-failure, answers: [Le sifflet]}]
  answers: [Un mécanicien, L’un]
  marks: [L’un]
  ends: tell-signaller
  stop: true
- situation: Le sifflet est déjà en panne, et le mécanicien l’oublie en répondant
  after: [{procedure: ch-horn-failure, answers: [Le sifflet]}]
  answers: [Un mécanicien, Les deux]
  ends: ch-train-protection-failure/area
  stop: true
- situation: Un mécanicien a fini par rejoindre la cabine de tête
  after: [{procedure: ch-driving-from-rear-cab, answers: [Aucun]}]
  answers: [Un mécanicien, Les deux]
  ends: ch-train-protection-failure/area
  vmax_kmh: 40
- situation: Le frein du véhicule de tête est paralysé, et l’on voudrait conduire depuis l’arrière
  after: [{procedure: ch-brake-isolated, answers: [Le frein automatique, Tout le frein automatique]}]
  answers: [Un mécanicien, L’un]
  marks: [L’un]
  ends: tell-signaller
  stop: true
- situation: ZUB en panne à deux en cabine, puis conduite depuis l’arrière
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]}]
  answers: [Un mécanicien, Les deux, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  vmax_kmh: 40
  running_kmh: 40
- situation: Un mécanicien est en tête, sans liaison en phonie avec la cabine occupée
  answers: [Un mécanicien, Frein et sifflet, Signalisation extérieure, Un second, En service]
  ends: ch-train-protection-failure/six-hours
  vmax_kmh: 30
