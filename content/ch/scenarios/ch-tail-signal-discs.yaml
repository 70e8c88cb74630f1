- situation: Rame défectueuse remorquée
  answers: [Remorquage]
  ends: discs
  says: [deux cibles]
- situation: Train de service terminé par une voiture intermédiaire
  answers: [Train de service]
  ends: discs
  says: [deux cibles]
- situation: Train de voyageurs ordinaire
  answers: [Autre]
  ends: lights
  says: [deux feux rouges]
