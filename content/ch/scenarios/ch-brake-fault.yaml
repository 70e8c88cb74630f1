- situation: Dérangement levé, essai possible
  answers: [En ordre, Essai possible]
  ends: go-on
  says: [au plus vite, Helpdesk, depuis le sol]
- situation: Boyau remis, essai impossible
  answers: [En ordre, Essai impossible, Cause certaine]
  ends: test-later
  says: [moitié, 40 km/h, efficacité]
  vmax_kmh: 40
- situation: Cause inconnue, essai impossible
  answers: [En ordre, Essai impossible, Cause incertaine, Pas encore]
  ends: full-test-open
  stop: true
- situation: Frein à paralyser
  answers: [Un ou, Le frein automatique, Tout le frein]
  ends: ch-brake-isolated/forbidden
  stop: true
- situation: Robinet hors d’usage
  answers: [Le robinet, Aucun]
  ends: ch-brake-valve-failure/forbidden
  stop: true
- situation: Frein toujours inutilisable
  answers: [Le dérangement]
  ends: tell-signaller-not-cleared
  stop: true
- situation: Rame à crémaillère
  answers: [Véhicule]
  ends: rack
- situation: "Dérangement levé, essai possible ; avis au chef-circulation"
  answers: [En ordre, Essai possible]
  ends: go-on
  says: [Aviser le chef-circulation]
- situation: "Frein toujours inutilisable ; avis au chef-circulation"
  answers: [Le dérangement]
  ends: tell-signaller-not-cleared
  says: [Aviser le chef-circulation]
  stop: true
- situation: Cause incertaine, puis essai complet réussi
  answers: [En ordre de nouveau, Essai impossible, Cause incertaine, "Réussi, et tout"]
  ends: go-on
  says: [essai du frein complet]
- situation: Après l’essai du frein, le départ commence par un essai de roulement
  answers: [En ordre, Essai possible]
  ends: go-on
  says: [essai de roulement]
- situation: Sans essai du frein, l’essai de roulement précède l’essai d’efficacité
  answers: [En ordre, Essai impossible, Cause certaine]
  ends: test-later
  says: [essai de roulement, essai d’efficacité]
  vmax_kmh: 40
