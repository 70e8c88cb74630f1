# reference case
- situation: Balise manquée, train arrêté par le système (SB)
  answers: [Serrage par le système]
  ends: acknowledge-ls
  says: [Appeler le chef-circulation, assentiment, Override EoA, « SR », marche à vue, Quittancer « LS »]
  on_sight: true
  never_says: [Main/Start]
# reference case
- situation: Balise manquée, Trip (EB)
  answers: [Serrage imposé]
  ends: acknowledge-ls
  says: [confirmer, « PT », Appeler le chef-circulation, assentiment, Main/Start, « SR », marche à vue, Quittancer « LS »]
  on_sight: true
  never_says: [Override]
