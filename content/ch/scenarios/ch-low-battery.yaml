- situation: Batterie à plat avant un tronçon NBA
  answers: [Anti-enrayeur, Position, Tronçon]
  ends: no-passengers
  says: [frein magnétique, portes, RIC / V, aucun voyageur]
- situation: Batterie à plat hors tronçon NBA
  answers: [Pas d’anti, Aucun]
  ends: go-on
  never_says: [aucun voyageur]
- situation: Batterie à plat, voiture sans position RIC / V, train pour Annemasse
  answers: [Anti-enrayeur, Pas de position, Le frein d’un autre, Les deux sont, Essai possible, Tronçon]
  ends: no-passengers
  says: [paralyser le frein, Annemasse, aucun voyageur]
- situation: Batterie à plat sur la voiture de commande en tête, sans position RIC / V
  answers: [Anti-enrayeur, Pas de position, Le frein automatique, Tout le frein automatique]
  ends: ch-brake-isolated/forbidden
  stop: true
- situation: Remorquage sur batterie, puis batterie trop faible
  after: [{procedure: ch-towing-with-passengers, answers: [Aucun dommage n’empêche, Courant d’asservissement enclenché, Toutes ces conditions, Attelage normal, Freins en ordre]}]
  answers: [Anti-enrayeur électronique, Position RIC / V présente, Aucun tronçon de ce genre]
  ends: go-on
  vmax_kmh: 60
  conditions: [Revérifier la batterie]
- situation: La voiture a perdu son frein magnétique, et le train une part de son rapport de freinage
  answers: [Pas d’anti, Aucun]
  ends: go-on
  conditions: [nouveau rapport de freinage]
- situation: Batterie à plat, frein à paralyser ; avis au chef-circulation
  answers: [Anti-enrayeur, Pas de position]
  ends: ch-brake-isolated/which
  says: [Aviser le chef-circulation, paralyser le frein]
