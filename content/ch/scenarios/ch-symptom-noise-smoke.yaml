- situation: Le train saute sur les traverses
  answers: [Chocs]
  ends: derailment
  says: [sur-le-champ]
- situation: Odeur de brûlé
  answers: [Feu]
  ends: ch-fire-on-board/where
  says: [80 km/h]
  vmax_kmh: 80
- situation: Choc contre un animal
  answers: [Le train a]
  ends: collision
- situation: Éclair sur le toit
  answers: [Choc ou]
  ends: pantograph
- situation: Nuage au bord de la voie
  answers: ["Fumée, gaz"]
  ends: outside
  says: [ligne de train, climatisation]
- situation: Sifflement d’air
  answers: [Fuite]
  ends: brakes
- situation: Grincement en marche, boîte brûlante au contrôle
  answers: ["Autre chose, remarqué", Boîte]
  ends: hot-box
  says: [danger, chef-circulation, Contrôler]
- situation: Bandage tourné
  answers: ["Autre chose, vu", Bandage]
  ends: tyre
- situation: Ressort rompu
  answers: ["Autre chose, vu", Ressort, Ressort]
  ends: spring
- situation: Coussin à plat
  answers: ["Autre chose, vu", Ressort, Suspension]
  ends: air-suspension
- situation: Chasse-corps qui racle
  answers: ["Autre chose, vu", Chasse]
  ends: rail-guard
- situation: Tampon tordu
  answers: ["Autre chose, vu", Tampon]
  ends: draw-gear
- situation: Pare-brise étoilé
  answers: ["Autre chose, vu", Vitre, Vitre de la]
  ends: cab-window
- situation: Fenêtre éclatée
  answers: ["Autre chose, vu", Vitre, Vitre d’une]
  ends: coach-window
- situation: Claquement dans une voiture
  answers: ["Autre chose, vu", D’une voiture]
  ends: coach
- situation: Bruit sur la locomotive, rien de visible
  answers: ["Autre chose, remarqué", Rien]
  ends: unknown
  says: [Helpdesk, service technique]
  stop: true
- situation: La voie paraît déjetée
  answers: [La voie]
  ends: track
- situation: Un fil pend devant le train
  answers: [Ligne de contact]
  ends: wire
  says: [Abaisser immédiatement]
- situation: Une avarie vue à l’arrêt ne correspond à aucun cas
  answers: ["Autre chose, vu", Rien]
  ends: unknown
  says: [Aviser le chef-circulation]
  stop: true
