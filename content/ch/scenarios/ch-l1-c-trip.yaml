- situation: Le signal retombe à l’arrêt devant le train, qui le dépasse
  ends: acknowledge-ls
  says: [« TR », « PT », position exacte, assentiment, Main/Start, « SR », marche à vue, « LS »]
  never_says: [Override]
  on_sight: true
