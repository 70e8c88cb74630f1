- situation: La radio a une touche d’appel d’urgence
  answers: [Fonction utilisable]
  ends: selective
  says: [sans dire, plusieurs fois]
  never_says: ["mayday, mayday"]
- situation: Seule une radio ordinaire est à portée
  answers: [Fonction absente]
  ends: selective
  says: ["mayday, mayday, mayday", qui appelle, plusieurs fois, appel sélectif]
