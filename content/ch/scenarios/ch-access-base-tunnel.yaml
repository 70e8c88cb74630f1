- situation: Train accompagné conforme, par le LBT
  answers: [Train transportant, Véhicules admis, NBA, "LBT, train", Deux, Tout est, Liaison]
  ends: access
  says: [personnel formé]
  never_says: [120 km/h]
- situation: GBT sans frein EP, un extincteur manque
  answers: [Train transportant, Véhicules admis, NBA, GBT, Deux, Frein EP absent, Extincteur, Liaison]
  ends: access
  says: [120 km/h, Helpdesk, WC compris]
  vmax_kmh: 120
- situation: Câble UIC coupé, assez d’accompagnateurs
  answers: [Train transportant, Véhicules admis, NBA, "CBT seul, train accompagné", Frein EP en, Tout est, Pas de, Accompagnement assuré, Communication]
  ends: access-escorted
  says: [trois voitures contiguës, CabRadio]
- situation: Câble UIC coupé, un accompagnateur pour cinq voitures muettes
  answers: [Train de voyageurs déjà, "Haut-parleurs ou liaison avec la cabine, train acc", Accompagnement insuffisant]
  ends: no-access
  stop: true
- situation: NBA en dérangement, pas de NBÜ
  answers: [Train transportant, Véhicules admis, Dispositif]
  ends: nba-barred
  says: [dernier arrêt]
  stop: true
- situation: Une seule voiture pour le GBT
  answers: [Train de voyageurs déjà, Moins]
  ends: no-access
  stop: true
- situation: Train non accompagné pour le CBT, détecteur d’incendie en panne
  answers: [Train de voyageurs déjà, "Extincteur ou installation d’incendie, train non"]
  ends: no-unstaffed-access
  says: [Helpdesk]
  stop: true
- situation: Train non accompagné pour le CBT, KIS et poste d’appel en panne
  answers: [Train de voyageurs déjà, KIS, Un poste]
  ends: access
  says: [en direct, 24 heures]
- situation: Matériel vide sans frein EP dans le GBT
  answers: [Matériel vide, Véhicules admis, "GBT ou CBT, sans"]
  ends: access
  says: [dispensé, 120 km/h]
  vmax_kmh: 120
- situation: NBA en dérangement, NBÜ en état de marche, par le LBT
  answers: [Train transportant, Véhicules admis, Un dispositif, "LBT, train", Deux, Tout est, Liaison]
  ends: access
  says: [chef-circulation, dernier arrêt, Helpdesk]
- situation: Train de locomotives
  answers: [Autre train]
  ends: other-train
  never_says: [dispensé]
- situation: Le frein EP lâche en route vers le GBT
  answers: [Train de voyageurs déjà, Frein EP]
  ends: access
  says: [pas revérifiées, 120 km/h]
  vmax_kmh: 120
  running_kmh: null
- situation: Train non accompagné conforme, par le CBT
  answers: [Train transportant, Véhicules admis, NBA, "CBT seul, train non", Admis, Tout est, Haut-parleurs et, Frein EP en, KIS en ordre, Postes]
  ends: access
- situation: CabRadio en panne, puis accès au GBT
  after: [{procedure: ch-cab-radio-failure, answers: [En cours de route, Il fonctionne parfaitement, Aucun tronçon ETCS]}]
  answers: [Train transportant des voyageurs, Véhicules admis et WC fermés, NBA ou NBÜ en ordre, "GBT, avec ou sans", Deux voitures ou plus, Frein EP en ordre, Tout est présent, "Liaison établie, ou rame"]
  ends: access
  says: [CabRadio]
  conditions: [entrée interdite]
- situation: Un extincteur manque dans un train accompagné déjà admis
  answers: [Train de voyageurs déjà, "Extincteur ou installation d’incendie, train accompagné", Liaison établie]
  ends: access
  says: [WC compris]
- situation: Un poste d’appel d’urgence tombe en panne dans un train non accompagné déjà admis
  answers: [Train de voyageurs déjà, Poste d’appel]
  ends: access
  says: [24 heures]
- situation: Les haut-parleurs tombent en panne dans un train non accompagné déjà admis
  answers: [Train de voyageurs déjà, "Haut-parleurs ou liaison avec la cabine, train non"]
  ends: no-unstaffed-access
  stop: true
- situation: NBA en dérangement, NBÜ en état, et une voiture à batteries faibles
  answers: [Train transportant, Véhicules admis, Deux défauts, "LBT, train", Deux voitures, Tout est, Liaison établie]
  ends: access
  says: [aucun voyageur, chef-circulation]
  conditions: [Pas de voyageurs, encore admis]
