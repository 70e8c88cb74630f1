- situation: Le poste voit un secteur déclenché
  answers: [Le chef]
  ends: no-consent
  says: [Annuler]
  stop: true
- situation: La tension tombe en pleine voie
  answers: [Le mécanicien, Pas de tension]
  ends: call
  says: [marche à vue, sectionnements, prochaine gare]
  on_sight: true
  stop: true
- situation: La tension revient
  answers: [Le mécanicien, Tension revenue]
  ends: power-back
  says: [sans restriction]
- situation: La tension revient, mais le sifflet reste muet
  after: [{procedure: ch-horn-failure, answers: ["Le sifflet, ou les deux"]}]
  answers: [Le mécanicien, Tension revenue]
  ends: power-back
  on_sight: true
