- situation: Balise durablement en panne
  answers: [Un message, Dérangement permanent, Au moins]
  ends: ch-crossing-fault/guarded
  says: [signal en cause, contre quittance, passage à niveau]
- situation: Une seule erreur
  answers: [Un message, Dérangement passager, Aucun PN]
  ends: no-crossing
- situation: Signal refermé au passage du train
  answers: [« Arrêt, Pas de]
  ends: no-fault
  says: [assentiment contre quittance]
