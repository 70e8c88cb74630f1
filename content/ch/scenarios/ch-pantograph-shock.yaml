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
  ends: report-stopped
  says: [Abaisser immédiatement, voyageurs à bord, Helpdesk]
  stop: true
- situation: Traction multiple, dépannage échoué, aucun dommage manifeste
  answers: [Aucun dommage, Dépannage automatique, Dépannage échoué, Aucun dommage, Un autre véhicule]
  ends: go-on
  says: [prochaine gare, depuis le sol, hors service, chef-circulation et le Helpdesk]
- situation: Dépannage réussi, mais l’examen au prochain arrêt révèle un risque de court-circuit
  answers: [Aucun dommage, Dépannage automatique, Dépannage réussi, Risque]
  ends: tow
  stop: true
