# reference case
- situation: La CabRadio affiche 1839 dans un tunnel
  answers: [Chef de train joint, Auteur et]
  ends: ask-to-go-on
  says: [Arrêter immédiatement, même dans un tunnel, signal d’alerte, appel d’urgence, chef de train (FC 10), autorisation]
  never_says: [80 km/h]
- situation: Personne ne répond et l’auteur reste inconnu
  answers: [Chef de train injoignable, Auteur ou]
  ends: stay
  says: [autre agent de train, sur place, Ne pas repartir]
  stop: true
