- situation: Voiture avec position RIC
  answers: [Position]
  ends: report
  says: [prochaine gare d’arrêt, RIC / V, bulletin]
  never_says: [paralyser]
- situation: Voiture sans position RIC ni V
  answers: [Pas de]
  ends: report
  says: [paralyser]
