- situation: Le chef-circulation répond
  answers: [Liaison, Pas encore]
  ends: keep
  says: [marche à vue, tunnel]
  on_sight: true
- situation: Personne ne répond
  answers: [Ni, Les instructions]
  ends: go-on
  says: [10 minutes]
