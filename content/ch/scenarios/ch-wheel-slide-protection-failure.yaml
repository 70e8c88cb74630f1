- situation: Voiture avec position RIC
  answers: [Position]
  ends: report
  says: [prochaine gare d’arrêt, RIC / V, bulletin]
  never_says: [paralyser]
- situation: Voiture sans position RIC ni V
  answers: [Pas de, Le frein d’un autre, Les deux, Essai possible]
  ends: ch-brake-isolated/go-on
  says: [paralyser]
- situation: Voiture de commande en tête, sans position RIC ni V
  answers: [Pas de, Le frein automatique, Tout le frein]
  ends: ch-brake-isolated/forbidden
  says: [Helpdesk, Marche interdite]
  stop: true
- situation: En régime RIC, la voiture apporte un autre poids-frein
  answers: [Position]
  ends: report
  says: [RIC / V, Recalculer le rapport de freinage, bulletin]
  conditions: [nouveau rapport de freinage]
