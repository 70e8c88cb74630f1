- situation: Visite quotidienne d’une rame
  answers: [Visite, Autre, Contrôle réussi]
  ends: working
  says: [lampe témoin s’éteint]
  never_says: [contrôle complet]
- situation: Visite quotidienne en mode 13 pôles
  answers: [Visite, Mode, Contrôle réussi]
  ends: working
  says: [dernier poste]
- situation: Module ajouté, commande sélective
  answers: [Train-navette, "Commande sélective, sans", Contrôle réussi]
  ends: working
  says: [est éteinte, dernière voiture, est allumée, Refermer]
- situation: Voitures échangées en mode 13 pôles, une porte reste ouverte
  answers: [Train-navette, Mode, Une porte, Une porte est avariée]
  ends: ch-door-isolation/control
  says: [deux voitures]
- situation: Départ de la gare initiale
  answers: [Avant, Contrôle réussi]
  ends: working
  says: [opposée au quai]
- situation: Module attelé juste avant le départ
  answers: [Train-navette, "Commande sélective, locomotive", Contrôle réussi]
  ends: working
  says: [en les fermant au départ]
  never_says: [interrupteur de service]
