- situation: Dérangement levé
  answers: [Il est levé]
  ends: cleared
- situation: Batterie à plat
  answers: [Il vient]
  ends: battery
  says: [Aucun voyageur]
- situation: NBA en panne, ligne ordinaire
  answers: [Il persiste, Aucun]
  ends: go-on
  says: [Helpdesk, échéance d’entretien]
- situation: NBA en panne avant un tronçon qui le prescrit
  answers: [Il persiste, Tronçon]
  ends: keep-out
  says: [chef-circulation, dernier arrêt]
  stop: true
