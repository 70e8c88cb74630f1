# reference case
- situation: Train occupé remorqué à l’état déclenché
  answers: [Aucun dommage, État déclenché, Un collaborateur, Attelage normal, Freins en ordre]
  ends: tow
  says: [capable de freiner, 40 km/h, courte distance, Ne pas verrouiller au carré, essai du frein partiel]
  vmax_kmh: 40
# reference case
- situation: Disjoncteur principal enclenché, pousse à l’attelage de secours sur des aiguilles en déviation
  answers: [Aucun dommage, Disjoncteur, Un tel, "Attelage de secours, train poussé", Aiguilles, Freins en ordre]
  ends: tow
  says: [100 km/h, 30 km/h, 20 km/h]
  vmax_kmh: 20
  running_kmh: 30
- situation: Train entièrement en service, attelage normal
  answers: [Aucun dommage, Disjoncteur, Un tel, Attelage normal, Freins en ordre]
  ends: tow
  says: [100 km/h, Non Leading, livret de matériel roulant]
  vmax_kmh: 100
- situation: Train sur batterie, tiré à l’attelage de secours
  answers: [Aucun dommage, Courant, Toutes, "Attelage de secours, train tiré", Freins en ordre]
  ends: tow
  says: [60 km/h, consommateurs, 300 kN]
  vmax_kmh: 60
- situation: Batterie trop faible, puis un frein en dérangement
  answers: [Aucun dommage, Courant, Une condition, Un collaborateur, Attelage normal, Le dérangement, Un ou, Le frein d’un autre, Les deux, Essai possible]
  ends: ch-brake-isolated/go-on
  says: [40 km/h, R 300.9]
  never_says: [60 km/h]
  vmax_kmh: 40
- situation: Dérangement aux freins levé, sans nouvel essai possible
  answers: [Aucun dommage, Disjoncteur, Un tel, Attelage normal, "Dérangement levé sans paralyser de frein, nouvel essai impossible"]
  ends: tow
  says: [moitié, essai d’efficacité]
  vmax_kmh: 40
- situation: Un dommage mécanique empêche de rouler
  answers: [Un dommage]
  ends: evacuate
  says: [sur place]
  stop: true
- situation: Personne ne peut freiner le train déclenché
  answers: [Aucun dommage, État déclenché, Personne]
  ends: evacuate
  stop: true
- situation: Seule une Re 460 est là, et il faut l’attelage de secours
  answers: [Aucun dommage, Disjoncteur, Un tel, Il faudrait]
  ends: re-460
  stop: true
- situation: Le remorquage est permis, jusqu’au lieu d’évacuation et dans la limite de rampe
  answers: [Aucun dommage, Courant, Toutes, Attelage normal, Freins en ordre]
  ends: tow
  says: [le prochain lieu, rampe maximale, pas au-delà]
  vmax_kmh: 60
- situation: Batterie trop faible, puis remorquage sur batterie
  after: [{procedure: ch-low-battery, answers: [Anti-enrayeur électronique, Position RIC / V présente, Aucun tronçon de ce genre]}]
  answers: [Aucun dommage n’empêche, Courant d’asservissement enclenché, Toutes ces conditions, Attelage normal, Freins en ordre]
  ends: tow
  vmax_kmh: 60
  conditions: [Revérifier la batterie]
  marks: [Une condition manque]
- situation: Enclenchée sous une mauvaise tension, la rame est remorquée déclenchée
  after: [{procedure: ch-wrong-line-voltage}]
  answers: [Aucun dommage n’empêche, État déclenché, Un collaborateur capable, Attelage normal, Freins en ordre]
  ends: tow
  vmax_kmh: 40
  conditions: [Interdiction d’enclencher]
- situation: Enclenchée sous une mauvaise tension, la rame ne se remorque pas disjoncteur enclenché
  after: [{procedure: ch-wrong-line-voltage}]
  answers: [Aucun dommage n’empêche, Disjoncteur principal enclenché, Un tel mécanicien, Attelage normal, Freins en ordre]
  ends: tow
  stop: true
- situation: Dérangement aux freins de cause inconnue, sans essai possible
  answers: [Aucun dommage, Disjoncteur, Un tel, Attelage normal, Cause incertaine, Pas encore fait]
  ends: ch-brake-fault/full-test-open
  never_says: [moitié]
  stop: true
- situation: Dérangement aux freins de cause inconnue, essai complet réussi
  answers: [Aucun dommage, Disjoncteur, Un tel, Attelage normal, Cause incertaine, Réussi]
  ends: tow
  says: [essai du frein complet, essai de roulement]
  vmax_kmh: 100
- situation: Dérangement aux freins levé, cause certaine, sans nouvel essai
  answers: [Aucun dommage, Disjoncteur, Un tel, Attelage normal, "Dérangement levé sans paralyser de frein, nouvel essai impossible"]
  ends: tow
  says: [essai de roulement, depuis le sol même si]
  vmax_kmh: 40
