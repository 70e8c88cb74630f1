- situation: Des voyageurs sont encore dans le train
  answers: [Voyageurs, Un dommage]
  ends: ch-towing-with-passengers/evacuate
  stop: true
- situation: Re 420 en état de marche, il neige
  answers: [Aucun, "Neige, autre"]
  ends: snow-forbidden
  says: [Ne pas remorquer]
  stop: true
- situation: Locomotive de 120 t dans un train de voyageurs
  answers: [Sans voyageurs, Conduite reliée, Aucun, "Autre train : autre véhicule de plus", Autre véhicule, Attelage normal]
  ends: ch-towing-placement/ready
  says: [personnel instruit, derrière la locomotive de tête, 20 essieux, deux flancs, cabine 1]
  never_says: [Paralyser son frein, si possible]
- situation: Rame déclenchée, vide, tirée à l’attelage de secours
  answers: [Sans voyageurs, Conduite reliée, Aucun, "Autre train : automotrice", Rame automotrice déclenchée, Attelage de secours, "Sans voyageurs, tiré"]
  ends: ch-emergency-coupler/run
  says: [Verrouiller les portes, pousser et tirer, conduite générale, rapport de freinage]
- situation: Train de locomotives préparé et conduit par le même mécanicien, avec forte pente
  answers: [Sans voyageurs, Conduite reliée, Les prescriptions, Entre, Tout véhicule, Le même, Autre véhicule, Attelage normal]
  ends: ch-towing-placement/ready
  says: [gare initiale, bulletin de freinage, 30 essieux, 125 km/h, facultatif]
  never_says: [Remplir le formulaire]
  vmax_kmh: 125
- situation: Machine défectueuse non homologuée, bielles démontées, sous la neige
  answers: [Aucun, "Neige, véhicule", Pas de modification, "Non homologué, autre cas", Conduite reliée, Ses bielles, Entre, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ch-towing-placement/ready
  says: [sécher, transport exceptionnel, chef-circulation, 40 km/h, Paralyser son frein, bulletin de freinage, si possible]
  vmax_kmh: 40
- situation: Locomotive sans frein à ressort, conduite générale impossible à relier
  answers: [Sans voyageurs, "Non reliée, véhicule sans", Entre, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ch-towing-placement/ready
  says: [40 km/h, Paralyser son frein]
  vmax_kmh: 40
- situation: Véhicule à frein à ressort, conduite générale impossible à relier
  answers: [Sans voyageurs, "Non reliée, véhicule avec"]
  ends: spring-brake-barred
  says: [Ne pas déplacer]
  stop: true
- situation: Rame transformée, encore sans autorisation d’exploitation
  answers: [Aucun, Ni chutes, Modifié, "Non homologué, numéro", Conduite reliée, Aucun, "Autre train : automotrice", Rame automotrice déclenchée, Attelage normal]
  ends: ch-towing-placement/ready
  says: [électriquement et pneumatiquement, rampe maximale]
- situation: Locomotive remorquée en tête, sans conduite générale
  answers: [Sans voyageurs, "Non reliée, véhicule sans", En tête]
  ends: unbraked-leading
  stop: true
- situation: Locomotive sans conduite générale en queue d’un train ordinaire
  answers: [Sans voyageurs, "Non reliée, véhicule sans", En queue, Pas de, Autre train, Autre raison]
  ends: ch-unbraked-tail-vehicle/forbidden
  stop: true
- situation: Frein E en panne, puis une locomotive à remorquer
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]}]
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Aucun de ces cas, "Autre train : automotrice", Autre véhicule moteur, Attelage normal]
  ends: ch-towing-placement/ready
  conditions: [véhicules moteurs remorqués compris]
- situation: Enclenchée sous une mauvaise tension, la locomotive part en remorque
  after: [{procedure: ch-wrong-line-voltage}]
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Aucun de ces cas, "Autre train : automotrice", Autre véhicule moteur, Attelage normal]
  ends: ch-towing-placement/ready
  conditions: [Interdiction d’enclencher]
- situation: Frein de la locomotive remorquée paralysé, au milieu du train
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Les prescriptions, Entre des, "Autre train : autre véhicule de plus", Autre véhicule moteur, Attelage normal]
  ends: ch-towing-placement/ready
  says: [rapport partiel, bulletin de freinage]
  conditions: [nouveau rapport de freinage]
