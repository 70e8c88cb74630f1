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
