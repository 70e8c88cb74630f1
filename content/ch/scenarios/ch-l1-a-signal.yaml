# reference case
- situation: Signal éteint, ordre 1 reçu, train à 300 m d’un signal avec loop
  answers: [Par l’ordre 1, "Loop (boucle), signal à 150"]
  ends: acknowledge-ls
  says: [ordre 1, Override EoA » une première fois, en marche à 40 km/h au plus, Avancer, Override EoA » une deuxième fois, « SR », marche à vue, prochain signal principal, Quittancer « LS »]
  on_sight: true
- situation: Signal auxiliaire, train à 80 m d’un signal avec loop
  answers: [Par le signal, "Loop (boucle), signal à moins"]
  ends: acknowledge-ls
  says: [s’éteint, Override EoA, « SR »]
  never_says: [deuxième fois, ordre 1]
  on_sight: true
- situation: Signal à l’arrêt avec balises délocalisées
  answers: [Par l’ordre 1, Balises]
  ends: acknowledge-ls
  says: [vitesse de libération, 15 km/h, Override EoA, Franchir]
  on_sight: true
- situation: Aucun assentiment n’a été donné
  answers: [Pas encore]
  ends: no-consent
  says: [Ne pas franchir]
  never_says: [Override]
  stop: true
- situation: Signal sans empêchement au départ, suivi d’un passage à niveau
  answers: [Par l’ordre 1, Aucun]
  ends: acknowledge-ls
  says: [Override EoA, « SR », Franchir, marche à vue, tout PN surveillé pour dérangé]
  never_says: [deuxième fois]
  on_sight: true
- situation: L’assentiment attendu arrive par le signal auxiliaire
  after: [{procedure: ch-l1-a-signal, answers: [Pas encore]}]
  answers: [Par le signal auxiliaire, Aucun]
  ends: acknowledge-ls
  on_sight: true
