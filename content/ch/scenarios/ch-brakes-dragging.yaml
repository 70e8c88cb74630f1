- situation: Fuite révélée par le contrôle
  answers: [Elle baisse]
  ends: go-on
  says: [Arrêter le train, Ne repartir]
- situation: Le frein lâche après un serrage bref
  answers: [Elle tient, Tous]
  ends: report
  says: [serrage bref]
- situation: Le frein reste serré
  answers: [Elle tient, Certains]
  ends: isolate
  says: [paralyser]
