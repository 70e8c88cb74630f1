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
