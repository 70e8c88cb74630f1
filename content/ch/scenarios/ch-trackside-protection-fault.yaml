- situation: Balise durablement en panne
  answers: [Un message, Dérangement permanent]
  ends: crossings
  says: [signal en cause, contre quittance, passage à niveau]
- situation: Une seule erreur
  answers: [Un message, Dérangement passager]
  ends: isolated
- situation: Signal refermé au passage du train
  answers: [« Arrêt, Pas de]
  ends: no-fault
  says: [assentiment contre quittance]
