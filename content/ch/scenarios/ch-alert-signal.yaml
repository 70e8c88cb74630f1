- situation: Rien à faire sur place
  answers: [Aucune]
  ends: go-on
  says: [immédiatement]
- situation: Le train croiseur a déraillé
  answers: [Aide]
  ends: ch-danger/involved
  says: [Rester à l’arrêt, appel d’urgence, ligne de train]
  stop: true
