- situation: Train de voyageurs conforme
  answers: [Tous, WC tous, "Voyageurs, NBA"]
  ends: access
- situation: Voiture non homologuée
  answers: [Un véhicule]
  ends: no-access
  stop: true
- situation: Voiture à WC ouvert vers Mattstetten
  answers: [Tous, "WC ouvert, par"]
  ends: no-open-toilets
  stop: true
- situation: Train de voyageurs sans NBA ni NBÜ
  answers: [Tous, WC tous, "Voyageurs, train non"]
  ends: no-access
  stop: true
- situation: NBA en dérangement
  answers: [Tous, WC tous, "Voyageurs, dispositif"]
  ends: nba-barred
  says: [dernier arrêt]
  stop: true
- situation: Batteries faibles dans une voiture
  answers: [Tous, WC tous, "Voyageurs, tension"]
  ends: access
  says: [aucun voyageur]
- situation: NBA en dérangement, NBÜ en état de marche
  answers: [Tous, WC tous, "Voyageurs, un dispositif"]
  ends: access
  says: [chef-circulation, dernier arrêt, Helpdesk]
- situation: CabRadio en panne, puis accès à la NBS
  after: [{procedure: ch-cab-radio-failure, answers: [En cours de route, Il fonctionne parfaitement, Aucun tronçon ETCS]}]
  answers: [Tous les véhicules, WC tous en circuit, "Voyageurs, NBA ou NBÜ en ordre"]
  ends: access
  says: [CabRadio]
  conditions: [entrée interdite]
- situation: NBA en dérangement, NBÜ en état, et une voiture à batteries faibles
  answers: [Tous les véhicules, WC tous, Deux défauts]
  ends: access
  says: [aucun voyageur, chef-circulation]
  conditions: [Pas de voyageurs, encore admis]
