- situation: Le chef-circulation répond
  answers: [Liaison, Pas encore]
  ends: keep
  says: [marche à vue, tunnel]
  on_sight: true
- situation: Personne ne répond
  answers: [Ni, Les instructions]
  ends: go-on
  says: [10 minutes]
- situation: Dix minutes après un appel confus, le sifflet reste muet
  after: [{procedure: ch-horn-failure, answers: ["Le sifflet, ou les deux"]}]
  answers: [Ni liaison ni instruction, Les instructions le permettent]
  ends: go-on
  on_sight: true
