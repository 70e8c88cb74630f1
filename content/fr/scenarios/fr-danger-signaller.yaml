- situation: Un obstacle est signalé au poste
  answers: [Pas encore]
  ends: fr-danger/wait
  says: [arrêter tout train, appel d’urgence, IE 3]
  stop: true
- situation: Le danger est écarté, un train repart en niveau 2
  answers: [Elle peut, Train sans, Niveau 2]
  ends: each-train
  says: [Révoquer, Autoriser]
