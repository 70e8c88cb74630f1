- situation: Gare à signaux nains, aucun train
  answers: [Aucun risque, Avec]
  ends: give
  says: [point de départ, avancer prudemment, ralentissements]
- situation: Gare sans signaux nains
  answers: [Aucun risque, Sans]
  ends: give
  says: [en partant du but]
- situation: Course demandée, signal nain fermé avant l’itinéraire
  answers: [Il va, Sa voie, Demandée, Avec]
  ends: give
- situation: Lancer vers un itinéraire de train
  answers: [Il va, Rien]
  ends: refuse
- situation: Pousse non accompagnée vers un itinéraire de train
  answers: [Il va, Sa voie, Une autre]
  ends: refuse
- situation: Le signal d’arrêt de manœuvre ne peut pas montrer l’assentiment
  answers: [Aucun risque, Sans]
  ends: give
  says: [protéger le parcours, chaque franchissement contre quittance, Là où il n’y en a pas]
- situation: Train de travaux vers une voie de gare interdite
  answers: [Aucun risque, Avec]
  ends: give
  says: [autorisation du chef de la sécurité, contre quittance]
