- situation: Signal de groupe en dérangement, ordre 1 reçu
  answers: [Par l’ordre 1]
  ends: acknowledge-ls
  says: [ordre 1, Override EoA, « SR », signal nain, de nouveau « Override EoA », Franchir le signal de groupe, marche à vue, « LS »]
  on_sight: true
- situation: Signal de groupe avec signal auxiliaire
  answers: [Par le signal]
  ends: acknowledge-ls
  says: [signal auxiliaire, Override EoA, de nouveau]
  never_says: [ordre 1]
  on_sight: true
- situation: Aucun assentiment n’a été donné
  answers: [Pas encore]
  ends: no-consent
  says: [Ne pas franchir]
  never_says: [Override]
  stop: true
- situation: Les balises délocalisées d’un signal de voie sont sur le parcours, puis un passage à niveau
  answers: [Par l’ordre 1]
  ends: acknowledge-ls
  says: [signal de voie, chaque fois, Franchir le point, marche à vue, tout PN surveillé pour dérangé]
  on_sight: true
