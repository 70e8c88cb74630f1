- situation: Rien à faire sur place
  answers: [Aucune]
  ends: go-on
  says: [immédiatement]
- situation: Le train croiseur a déraillé
  answers: [Aide]
  ends: stay
  stop: true
