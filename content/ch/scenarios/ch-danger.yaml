- situation: Nuage de gaz près de la voie
  answers: [Train non]
  ends: go-on
  says: [ligne de train, Arrêt d’urgence climatisation, courant d’asservissement, chef-circulation, service supérieur]
- situation: Le train heurte un véhicule routier
  answers: [Train impliqué, Freins en ordre]
  ends: ch-after-collision/go-on
  says: [appel d’urgence, Contrôler le train, service supérieur, essai de frein]
- situation: La conduite générale se vide en marche
  answers: [Train non]
  ends: go-on
  says: [serrage rapide, rupture d’attelage, position de marche, serrage ordinaire, ligne de train]
- situation: Le train a déraillé
  answers: [Train déraillé]
  ends: derailed
  says: [arrêt immédiat, pantographe abaissé, appel d’urgence, Ne pas poursuivre, Abaisser aussitôt]
  stop: true
- situation: Un véhicule routier heurté a abîmé le train
  answers: [Train impliqué, Irrégularité]
  ends: ch-after-collision/forbidden
  stop: true
- situation: Le train n’a pas pu s’arrêter devant un signal à l’arrêt
  answers: [Train non impliqué]
  ends: go-on
  says: [signal dépassé, autorisation du chef-circulation]
