- situation: Le dépannage automatique réussit
  answers: [Aucun dommage, Dépannage automatique, Dépannage réussi, Aucun dommage]
  ends: go-on
  says: [kilomètre, Irrégularité à la ligne de contact, Helpdesk, prochain arrêt, depuis le sol]
- situation: Pas de dépannage automatique, pantographe intact
  answers: [Aucun dommage, Pas de, Aucun dommage, Un autre pantographe]
  ends: go-on
  says: [prochaine gare, depuis le sol, Changer de pantographe, Helpdesk]
- situation: Le pantographe tordu peut toucher le toit
  answers: [Aucun dommage, Dépannage automatique, Dépannage échoué, Risque]
  ends: tow
  says: [interdit, remorqué]
  stop: true
- situation: Pas de pantographe de rechange
  answers: [Aucun dommage, Pas de, Aucun dommage, Aucun des]
  ends: tow
  stop: true
- situation: Archet visiblement cassé
  answers: [Aucun dommage, Pas de, Dommage manifeste]
  ends: damaged
  stop: true
- situation: Le fil de contact pend sur le train
  answers: [Ligne de contact, Pantographe abîmé]
  ends: keep-passengers-in
  says: [Abaisser immédiatement, voyageurs à bord]
  stop: true
