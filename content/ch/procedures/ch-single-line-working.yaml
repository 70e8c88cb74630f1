id: ch-single-line-working
title: Exploitation à voie unique
applies: Sur une double voie équipée pour cela, une voie doit être interdite et il faut rouler sur celle de droite, ou revenir à deux voies.
roles: [signaller]
topic: running
keywords: [voie de droite, contre-voie, retour à la double voie]
steps:
  aim:
    ask: Que faut-il faire ?
    cites: [pct-6:4.5.1, pct-6:4.5.4]
    answers:
      - {label: Introduire la voie unique, to: left}
      - {label: Revenir à deux voies, to: restore}
  restore:
    outcome: Attendre d’abord l’avis d’arrivée du dernier train passé par la voie de droite.
    cites: [pct-6:4.5.4]
  left:
    ask: Avez-vous l’avis d’arrivée du dernier train passé par la voie de gauche ?
    cites: [pct-6:4.5.1]
    answers:
      - {label: Avis d’arrivée reçu, to: signals}
      - {label: Un train s’y trouve encore, to: hold}
  hold:
    do: Attendre cet avis, ou dire contre quittance à chaque mécanicien sur la voie de gauche de ne repartir qu’avec votre autorisation.
    inform: [Mécanicien]
    cites: [pct-6:4.5.1]
    to: signals
  signals:
    do: Vérifier que chaque signal de la voie de gauche est à l’arrêt.
    doubt: Le texte enchaîne ses trois conditions par un ou, puis un et. Ce contrôle est retenu dans les deux cas.
    cites: [pct-6:4.5.1]
    to: switch
  switch:
    ask: L’appareil d’enclenchement se laisse-t-il commuter sur voie unique ?
    cites: [pct-6:4.5.1]
    answers:
      - {label: Commutation faite, to: advise}
      - {label: Commutation impossible, to: advise-fault}
  advise:
    outcome: Les trains peuvent prendre la voie de droite. Sur les tronçons que désigne le gestionnaire de l’infrastructure, aviser les mécaniciens contre quittance.
    cites: [pct-6:4.5.2, pct-6:4.5.1]
  advise-fault:
    do: Sur les tronçons que désigne le gestionnaire de l’infrastructure, aviser contre quittance les mécaniciens qui prendront la voie de droite.
    cites: [pct-6:4.5.2]
    to: fault
  fault:
    outcome: Suivre le processus principal des dérangements pour la voie de droite, et aussi pour l’entrée en gare voisine.
    opens: ch-interlocking-fault
    required: true
    cites: [pct-6:4.5.1]
