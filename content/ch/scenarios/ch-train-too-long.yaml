- situation: Train accompagné trop long
  answers: [Train accompagné, Elles seront]
  ends: close-coaches
  says: [assez tôt, changer de voiture, Fermer]
- situation: Train bondé, les voitures hors quai restent occupées
  answers: [Train accompagné, Elles doivent]
  ends: short-platform
  says: [I-30111]
- situation: Train non accompagné trop long
  answers: [Train non]
  ends: prevent-accidents
