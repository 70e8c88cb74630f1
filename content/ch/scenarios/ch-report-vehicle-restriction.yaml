- situation: Locomotive à vitesse réduite, sans message à bord
  answers: [Restriction que les systèmes de bord ne, Acheminement non]
  ends: done
  says: [SAP, Avis au personnel des locomotives]
  never_says: [étiquettes]
- situation: Voiture de train-navette, défaut signalé à bord
  answers: [Restriction que les systèmes de bord lui, Acheminement restreint]
  ends: done
  says: [étiquettes]
  never_says: [Avis au personnel]
