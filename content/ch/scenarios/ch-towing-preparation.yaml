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
  ends: ready
  says: [personnel instruit, derrière la locomotive de tête, 20 essieux, deux flancs, cabine 1]
  never_says: [Paralyser son frein, si possible]
- situation: Rame déclenchée, vide, tirée à l’attelage de secours
  answers: [Sans voyageurs, Conduite reliée, Aucun, "Autre train : automotrice", Rame automotrice déclenchée, Attelage de secours, "Sans voyageurs, tiré"]
  ends: ch-emergency-coupler/run
  says: [Verrouiller les portes, pousser et tirer, conduite générale, rapport de freinage]
- situation: Train de locomotives préparé et conduit par le même mécanicien, avec forte pente
  answers: [Sans voyageurs, Conduite reliée, "Frein à paralyser selon les prescriptions de freinage (forte pente, par exemple), entre", Tout véhicule, Le même, Autre véhicule, Attelage normal]
  ends: ready
  says: [gare initiale, bulletin de freinage, 30 essieux, 125 km/h, facultatif]
  never_says: [Remplir le formulaire]
  vmax_kmh: 125
- situation: Machine défectueuse non homologuée, bielles démontées, sous la neige
  answers: [Aucun, "Neige, véhicule", Pas de modification, "Non homologué, autre cas", Conduite reliée, "Bielles motrices démontées (hors commande individuelle des essieux), entre", "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ready
  says: [sécher, transport exceptionnel, chef-circulation, 40 km/h, Paralyser son frein, bulletin de freinage, si possible]
  vmax_kmh: 40
- situation: Locomotive sans frein à ressort, conduite générale impossible à relier
  answers: [Sans voyageurs, "Non reliée, véhicule sans frein à accumulation à ressort, entre", "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ready
  says: [40 km/h, Paralyser son frein]
  vmax_kmh: 40
- situation: Véhicule à frein à ressort, conduite générale impossible à relier
  answers: [Sans voyageurs, "Non reliée, véhicule avec"]
  ends: spring-brake-barred
  says: [Ne pas déplacer]
  stop: true
- situation: Rame transformée, encore sans autorisation d’exploitation
  answers: [Aucun, Ni chutes, Modifié, "Non homologué, numéro", Conduite reliée, Aucun, "Autre train : automotrice", Rame automotrice déclenchée, Attelage normal]
  ends: ready
  says: [électriquement et pneumatiquement, rampe maximale]
- situation: Locomotive remorquée en tête, sans conduite générale
  answers: [Sans voyageurs, "Non reliée, véhicule sans frein à accumulation à ressort, en tête", En tête]
  ends: unbraked-leading
  stop: true
- situation: Locomotive sans conduite générale en queue d’un train ordinaire
  answers: [Sans voyageurs, "Non reliée, véhicule sans frein à accumulation à ressort, en tête", En queue, Pas de, Autre train, Autre raison]
  ends: ch-unbraked-tail-vehicle/forbidden
  stop: true
- situation: Frein E en panne, puis une locomotive à remorquer
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]}]
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Aucun de ces cas, "Autre train : automotrice", Autre véhicule moteur, Attelage normal]
  ends: ready
  conditions: [véhicules moteurs remorqués compris]
- situation: Enclenchée sous une mauvaise tension, la locomotive part en remorque
  after: [{procedure: ch-wrong-line-voltage}]
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, Aucun de ces cas, "Autre train : automotrice", Autre véhicule moteur, Attelage normal]
  ends: ready
  conditions: [Interdiction d’enclencher]
- situation: Frein de la locomotive remorquée paralysé, au milieu du train
  answers: [Sans voyageurs ni neige, Conduite reliée et remplie, "Frein à paralyser selon les prescriptions de freinage (forte pente, par exemple), entre", "Autre train : autre véhicule de plus", Autre véhicule moteur, Attelage normal]
  ends: ready
  says: [rapport partiel, bulletin de freinage]
  conditions: [nouveau rapport de freinage]
- situation: Bielles démontées, en queue d’un train de service, avec un seul attelage utilisable
  answers: [Sans voyageurs, Conduite reliée, "Bielles motrices démontées (hors commande individuelle des essieux), en tête", En queue, Pas de, Train de service, Avarie, Un seul, Tout est rempli, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ready
  says: [40 km/h, Paralyser son frein, admis en queue, deux flancs]
  vmax_kmh: 40
- situation: Frein à paralyser pour une forte pente, véhicule remorqué en tête
  answers: [Sans voyageurs, Conduite reliée, "Frein à paralyser selon les prescriptions de freinage (forte pente, par exemple), en tête", En tête]
  ends: unbraked-leading
  says: [gare initiale]
  stop: true
