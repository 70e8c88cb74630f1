- situation: Le mécanicien voit fuir une citerne sur la voie voisine
  answers: [Mécanicien, Train non]
  ends: ch-danger/go-on
  says: [Se protéger, aide-mémoire, Arrêt d’urgence climatisation, chef-circulation]
- situation: Une fuite en gare est annoncée au poste
  answers: [Chef-circulation, Hors tunnel, Une condition]
  ends: ch-signaller-alarm/keep
  says: [aide-mémoire, signaux à l’arrêt]
