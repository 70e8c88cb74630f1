- situation: Appel d’urgence sans ordre
  answers: [Rien]
  ends: on-sight
  says: [Ralentir, Écouter]
  on_sight: true
- situation: Appel d’urgence avec ordre d’arrêt
  answers: [L’arrêt, Pas encore]
  ends: fr-danger/wait
  stop: true
- situation: L’agent-circulation lève la marche à vue
  answers: [La fin]
  ends: follow
- situation: La fin d’un appel d’urgence ne lève pas la marche à vue d’un pétard
  after: [{procedure: fr-detonator, answers: [Distance inconnue ou non fixée]}]
  answers: [La fin de la marche]
  ends: follow
  on_sight: true
