- situation: Fuite révélée par le contrôle
  answers: [Elle baisse, Train non impliqué, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [Arrêter le train, Ne repartir]
- situation: Le frein lâche après un serrage bref
  answers: [Elle tient, Tous]
  ends: report
  says: [serrage bref]
- situation: Le frein reste serré
  answers: [Elle tient, Certains, Un ou, Le frein d’un autre, Les deux, Essai possible]
  ends: ch-brake-isolated/go-on
  says: [paralyser]
