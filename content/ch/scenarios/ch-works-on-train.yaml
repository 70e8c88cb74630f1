- situation: Travail sans danger
  answers: ["Autres travaux, sans"]
  ends: harmless
- situation: Réparation sous une voiture
  answers: [Réparation]
  ends: tell-end
  says: [Emporter la clé, début, Rendre la clé, fin des travaux]
- situation: Mise d’eau finie dix minutes avant le départ
  answers: [Autres travaux pouvant, Horaire publié, Achevés]
  ends: finished
- situation: Mise d’eau qui se prolonge
  answers: [Autres travaux pouvant, Horaire publié, "Ils doivent continuer, et une"]
  ends: announce-late
  says: [avis à quittancer]
- situation: Travaux qui se prolongent, personne à aviser
  answers: [Autres travaux pouvant, Horaire publié, "Ils doivent continuer, et aucune"]
  ends: hold-train
  says: [frein d’alarme]
  stop: true
- situation: Train spécial, travaux commencés sans le personnel
  answers: [Autres travaux pouvant, Horaire non, Personne n, Pas encore]
  ends: wait
  says: [porte-horaire]
  stop: true
- situation: Train spécial, travaux terminés
  answers: [Autres travaux pouvant, Horaire non, Personnel présent, Achèvement]
  ends: may-leave
  says: [avis à quittancer]
