- situation: Collision sur un passage à niveau, la police est en route
  answers: []
  ends: investigators
  says: [Ne rien changer, Marquer, témoins, six mois]
