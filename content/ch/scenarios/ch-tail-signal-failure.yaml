- situation: Les feux de queue se rallument après intervention
  answers: [Le train est complet, Signal en ordre]
  ends: ready
  says: [Faire arrêter, gares suivantes, prêt à repartir]
- situation: Aucun signal de rechange à bord
  answers: [Le train est complet, Ni réparable]
  ends: stay
  stop: true
- situation: Le signal manque parce que le dernier wagon est resté en ligne
  answers: [Il manque, Elles, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [rupture d’attelage, Protéger]
