- situation: Le chef-circulation répond
  answers: [Liaison]
  ends: follow
  says: [marche à vue, tunnel]
  on_sight: true
- situation: Personne ne répond
  answers: [Ni]
  ends: ten-minutes
  says: [10 minutes]
  on_sight: true
