- situation: Locomotive remise en service à l’arrivée
  answers: [Normalisation]
  ends: remove-form
  says: [Avant de dételer, Biffer, signer, Retirer]
- situation: Locomotive toujours avariée à l’arrivée
  answers: [Une restriction]
  ends: restricted
  says: [Avant de dételer, Ne pas biffer]
- situation: Le train remorqué à 40 km/h est arrivé et dételé
  after: [{procedure: ch-towing-with-passengers, answers: [Aucun dommage, État déclenché, Un collaborateur, Attelage normal, Freins en ordre]}]
  answers: [Normalisation]
  ends: remove-form
