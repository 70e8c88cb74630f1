- situation: La demande manuelle aboutit
  answers: [Passé]
  ends: cleared
- situation: Hors service, lié au poste
  answers: ["À l’arrêt ou hors service, et", L’image « hors]
  ends: street-running
  says: [ordre à protocoler]
  on_sight: true
- situation: Reste à l’arrêt, signal autonome
  answers: ["À l’arrêt ou hors service, sans", L’image « arrêt]
  ends: resume
  says: [pas d’homme]
  never_says: [protocoler]
