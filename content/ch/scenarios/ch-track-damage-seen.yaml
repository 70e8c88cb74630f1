- situation: Un rail cassé est vu à temps
  answers: [Avant]
  ends: wait
  says: [Arrêter, appel d’urgence, chef-circulation]
  stop: true
- situation: Le train a franchi un déjettement
  answers: [Tout entier, Freins en ordre]
  ends: ch-after-collision/go-on
  says: [essai de frein]
- situation: Le train a déraillé sur un affouillement
  answers: [Train déraillé]
  ends: ch-danger/derailed
  stop: true
- situation: Le train s’arrête à cheval sur un rail cassé, sans dégât
  answers: [Sur cet, Freins en ordre]
  ends: ch-after-collision/go-on
  says: [Ne pas déplacer]
  stop: true
