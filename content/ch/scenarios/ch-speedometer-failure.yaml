# reference case
- situation: Indicateur en panne, sans affichage de remplacement
  answers: [Aucun, Il fonctionne]
  ends: go-on
  says: [120 km/h, dispositif de sécurité, fin de la prestation journalière, 24 heures]
  vmax_kmh: 120
# reference case
- situation: Aiguille en panne sur un véhicule ETCS BL3, chiffres intacts
  answers: [Véhicule ETCS BL3, Il fonctionne]
  ends: go-on
  says: [aucune limite de vitesse]
  never_says: [120 km/h]
- situation: Affichage de remplacement, dispositif de sécurité muet
  answers: [Indicateur de, Il ne]
  ends: vigilance-failed
- situation: "Indicateur en panne, sans affichage de remplacement ; avis au chef-circulation"
  answers: [Aucun, Il fonctionne]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 120
