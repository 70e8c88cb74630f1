- situation: Barrières dont la fermeture est garantie
  answers: [Aucune]
  ends: free
- situation: Passage à niveau déclenché, sans gardien
  answers: [Un passage, Pas de surveillance]
  ends: ch-crossing-pass/report
  says: [au pas]
- situation: Feux routiers hors service
  answers: [Une installation, "À l’arrêt ou hors service, sans", L’image « hors]
  ends: ch-road-traffic-signal-fault/street-running
  on_sight: true
