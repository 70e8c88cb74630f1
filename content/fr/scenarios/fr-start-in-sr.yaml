- situation: Départ devant un repère en niveau 2
  answers: [Ligne sans, Un ou deux, Hors VUT, Pas de dispense]
  ends: on-sight
  says: [IE 7, Acquitter le mode, Override]
  vmax_kmh: 30
  on_sight: true
- situation: Départ en plein canton, voie reconnue libre
  answers: [Ligne sans, Aucun, Hors VUT, Dispense]
  ends: exempt
  says: [IE 7]
  never_says: [Override]
  vmax_kmh: 30
- situation: Départ en niveau 1 avec signalisation au sol
  answers: [Autre départ, Hors VUT, Niveau 1 avec, Pas de dispense]
  ends: fr-mode-sr/on-sight
  says: [autorisation de mouvement]
  never_says: [IE 7]
  vmax_kmh: 30
  on_sight: true
- situation: L’IE 7 fait franchir le repère qui couvre une bifurcation
  answers: [Ligne sans, Un ou deux, Hors VUT, Pas de dispense]
  ends: on-sight
  says: [Délivrer une IE 7, dire verbalement, Override]
  vmax_kmh: 30
  on_sight: true
