- situation: Faute de frappe dans le numéro
  answers: [Numéro indisponible, Numéro enregistré]
  ends: registered
- situation: Le numéro reste indisponible
  answers: [Numéro indisponible, Nouvel]
  ends: report
- situation: Le numéro est pris et personne ne répond
  answers: [Numéro déjà, Le numéro est le bon, Personne]
  ends: register
  says: [appeler, forcé]
- situation: L’autre conducteur libère le numéro
  answers: [Numéro déjà, Le numéro est le bon, Le numéro est libéré]
  ends: register
  never_says: [forcé]
- situation: Le numéro corrigé est refusé pour une autre raison
  answers: [Numéro déjà, Autre cas]
  ends: report
