- situation: Porte ouverte en marche, refermée
  answers: [Une porte est ouverte, Porte fermée et]
  ends: closed
  says: [immédiatement, Refermer]
- situation: Lampe rouge allumée
  answers: [La lampe]
  ends: lamp
- situation: Marchepied sorti
  answers: [Un marchepied]
  ends: step
- situation: Porte bloquée
  answers: [Une porte est avariée]
  ends: isolate
- situation: Vitre de porte brisée
  answers: [La vitre]
  ends: window
- situation: "Porte ouverte en marche, refermée ; avis au chef-circulation"
  answers: [Une porte est ouverte, Porte fermée et]
  ends: closed
  says: [Aviser le chef-circulation]
