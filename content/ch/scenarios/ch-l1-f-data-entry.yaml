# reference case
- situation: La longueur et la catégorie du train changent toutes deux
  answers: [Catégorie]
  ends: start-in-sr
  says: [hors service, en service, nouvelles données, « SR »]
- situation: Seul le rapport de freinage change
  answers: [Seulement]
  ends: start-in-ls
  says: [valable jusqu’au signal, Modifier, « LS »]
  never_says: [hors service, « SR »]
