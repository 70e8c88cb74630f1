- situation: Nain éteint sans avis
  answers: [Rien, Aucun]
  ends: advise
  says: [Arrêter, assentiment]
- situation: Nain éteint, annoncé
  answers: [Rien, Avis]
  ends: go-on
- situation: Seule la lampe supérieure brille
  answers: [La lampe]
  ends: caution
  says: [avancer prudemment]
