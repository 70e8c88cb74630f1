# reference case
- situation: Incendie à bord pendant la marche, arrêt à quai
  answers: [Hors des tunnels, Tout le train]
  ends: decide-on-going-on
  says: [80 km/h, Ne pas entrer dans un tunnel, climatisation, appel d’urgence, Incendie à bord du train, Informer l’accompagnateur, prochaine gare ou halte, signal d’alerte, libérer les portes, diagnostic, Helpdesk]
  vmax_kmh: 80
- situation: Incendie dans le GBT, arrêt hors quai
  answers: [Dans le GBT, Tout ou partie]
  ends: decide-on-going-on
  says: [point d’arrêt avec le chef-circulation, n’est pas remplie]
  vmax_kmh: 80
- situation: Train de voyageurs non accompagné en feu dans le CBT
  answers: [Dans le CBT, Train de voyageurs]
  ends: decide-on-going-on
  says: [Vezia, arrêter le train dans tous les cas, libérer les portes dans tous les cas, lieu de l’alarme]
  vmax_kmh: 80
- situation: Train accompagné en feu dans le CBT
  answers: [Dans le CBT, Tout autre, Tout le train]
  ends: decide-on-going-on
  says: [point d’arrêt avec le chef-circulation]
  never_says: [Vezia]
  vmax_kmh: 80
- situation: Incendie dans un tunnel ordinaire, un voyageur tire le frein d’alarme
  answers: [Hors des tunnels, Tout ou partie]
  ends: decide-on-going-on
  says: [éviter de s’y arrêter, pontant le frein d’urgence, appel d’urgence]
  vmax_kmh: 80
