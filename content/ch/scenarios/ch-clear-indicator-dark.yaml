- situation: Annonciateur éteint sans avis
  answers: [Aucun]
  ends: advise
  says: [Arrêter, Appeler, contre quittance]
- situation: Annonciateur éteint, annoncé
  answers: [Avis]
  ends: go-on
  never_says: [Arrêter]
