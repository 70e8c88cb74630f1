- situation: Pétard, distance de couverture connue
  answers: [Distance connue]
  ends: resume
  says: [urgence, distance de couverture des obstacles.]
  never_says: ["3000"]
  on_sight: true
- situation: Pétard, distance de couverture inconnue
  answers: [Distance inconnue]
  ends: resume
  says: [urgence, 3000 mètres]
  on_sight: true
