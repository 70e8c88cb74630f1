# reference case
- situation: Incendie à bord pendant la marche, arrêt à quai
  answers: [Hors des tunnels, Tout le train]
  ends: ch-after-fire/finding
  says: [80 km/h, Ne pas entrer dans un tunnel, climatisation, appel d’urgence, Incendie à bord du train, Informer l’accompagnateur, prochaine gare ou halte, signal d’alerte, libérer les portes, diagnostic, Helpdesk]
  vmax_kmh: 80
- situation: Incendie dans le GBT, arrêt hors quai
  answers: [Dans le GBT, Tout ou partie]
  ends: ch-after-fire/finding
  says: [point d’arrêt avec le chef-circulation, n’est pas remplie]
  vmax_kmh: 80
- situation: Train de voyageurs non accompagné en feu dans le CBT
  answers: [Dans le CBT, Train de voyageurs]
  ends: ch-after-fire/finding
  says: [Vezia, arrêter le train dans tous les cas, libérer les portes dans tous les cas, lieu de l’alarme]
  vmax_kmh: 80
- situation: Train accompagné en feu dans le CBT
  answers: [Dans le CBT, Tout autre, Tout le train]
  ends: ch-after-fire/finding
  says: [point d’arrêt avec le chef-circulation]
  never_says: [Vezia]
  vmax_kmh: 80
- situation: Incendie dans un tunnel ordinaire, un voyageur tire le frein d’alarme
  answers: [Hors des tunnels, Tout ou partie]
  ends: ch-after-fire/finding
  says: [éviter de s’y arrêter, pontant le frein d’urgence, appel d’urgence]
  vmax_kmh: 80
- situation: Les mesures immédiates viennent avant toute question
  answers: []
  ends: where
  says: [80 km/h, Ne pas entrer dans un tunnel, climatisation, appel d’urgence, voyageurs, prochaine gare ou halte]
  vmax_kmh: 80
- situation: Une cigarette a déclenché l’alarme
  answers: [Hors des tunnels, Tout le train, Alarme intempestive]
  ends: ch-after-fire/go-on
  says: [sans restriction]
- situation: Des banquettes ont brûlé
  answers: [Hors des tunnels, Tout le train, "Autre feu, totalement", Des éléments]
  ends: ch-after-fire/watch-in-tunnels
  vmax_kmh: 80
  running_kmh: 80
- situation: Seul accompagnateur en cabine, puis banquettes brûlées
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec ETCS, L’accompagnateur de train, "Seul, matériel apte", "En service, en panne"]}]
  answers: [Hors des tunnels, Tout le train, "Autre feu, totalement", Des éléments du véhicule]
  ends: ch-after-fire/watch-in-tunnels
  vmax_kmh: 80
  conditions: [Une autre personne doit surveiller]
- situation: CabRadio en panne, puis incendie à bord
  after: [{procedure: ch-cab-radio-failure, answers: [En cours de route, Il fonctionne parfaitement, Aucun tronçon ETCS]}]
  answers: [Hors des tunnels, Tout le train, "Autre feu, totalement", Des éléments du véhicule]
  ends: ch-after-fire/watch-in-tunnels
  vmax_kmh: 80
  conditions: [appeler le chef-circulation]
- situation: Vitre frontale fissurée, puis alarme due à une cigarette
  after: [{procedure: ch-cab-window-damaged, answers: ["Vitre frontale : fissure"]}]
  answers: [Hors des tunnels, Tout le train, "Alarme intempestive : cigarette"]
  ends: ch-after-fire/go-on
  vmax_kmh: 80
- situation: Une alarme intempestive ne lève pas la limite d’un feu précédent
  after: [{procedure: ch-fire-on-board, answers: [Hors des tunnels, Tout le train, "Autre feu, totalement", Des éléments du véhicule]}]
  answers: [Hors des tunnels, Tout le train, "Alarme intempestive : cigarette"]
  ends: ch-after-fire/go-on
  vmax_kmh: 80
- situation: Une alarme intempestive ne lève pas l’interdiction d’un incendie important
  after: [{procedure: ch-fire-on-board, answers: [Hors des tunnels, Tout le train, "Incendie important, ou équipement"]}]
  answers: [Hors des tunnels, Tout le train, "Alarme intempestive : cigarette"]
  ends: ch-after-fire/go-on
  stop: true
