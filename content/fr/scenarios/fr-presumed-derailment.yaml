- situation: Dépression sur une limitation permanente à 40 km/h, ligne conventionnelle
  answers: [Ligne conventionnelle, Pas encore]
  ends: fr-danger/wait
  says: [déraillé, appel d’urgence]
  stop: true
- situation: Torche sur LGV en SR, LTV à 30 km/h sur l’ordre écrit
  answers: ["LGV, niveau 2 ou niveau 1 sans signalisation au sol, en SR", Pas encore]
  ends: fr-danger/wait
  says: [déraillé]
  stop: true
- situation: Dépression hors de toute limitation
  answers: [Aucune]
  ends: elsewhere
  says: [consignes]
  never_says: [Présumer]
