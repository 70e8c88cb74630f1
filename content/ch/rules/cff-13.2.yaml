- id: ch-route-knowledge
  title: Connaissance des lignes et des gares
  topic: general
  cites: [cff-13.2:2.2.1, cff-13.2:2.2.2, cff-13.2:2.2, cff-13.2:2.1]
  keywords: [vidéo, apprendre une ligne, rafraîchissement, courses de connaissance, SOB, rafraîchir la connaissance de ligne]
  tables: [ch-routes-needing-knowledge]
  text: |-
    Chez CFF Voyageurs et au SOB, des vidéos peuvent servir à apprendre une ligne ou une gare.
    - Première acquisition : visionner le parcours deux fois par sens, et le parcourir en plus deux fois par sens, dont si possible une de nuit.
    - Rafraîchissement : visionner le parcours une fois au moins par sens.
    Les lignes et gares du tableau exigent des connaissances suffisantes même quand l’exploitation est perturbée.
