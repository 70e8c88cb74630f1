- situation: L’autotest de la radio échoue à la préparation
  answers: [Service pas]
  ends: no-start
  stop: true
- situation: Plus de réseau, mais un téléphone portable
  answers: ["En service, avec"]
  ends: other-means
  says: [Aviser, continuer son service]
- situation: Radio muette et aucun autre moyen
  answers: ["En service, sans"]
  ends: to-repair
  says: [lieu le plus proche]
