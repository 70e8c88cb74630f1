- situation: Locomotive remise en service à l’arrivée
  answers: [Normalisation]
  ends: remove-form
  says: [Avant de dételer, Biffer, signer, Retirer]
- situation: Locomotive toujours avariée à l’arrivée
  answers: [Une restriction]
  ends: restricted
  says: [Avant de dételer, Ne pas biffer]
