- situation: Frein automatique de la locomotive de tête paralysé
  answers: [Le frein automatique, Tout le frein]
  ends: forbidden
  stop: true
- situation: Frein de la voiture de tête d’une rame automotrice
  answers: [Des freins, Une partie, Les deux, Essai possible]
  ends: go-on
  says: [aucune limite de vitesse, rapport de freinage, bulletin]
- situation: Un bogie de voiture paralysé, essai impossible
  answers: [Une partie, Les deux, Essai impossible, Cause certaine, Ils suffisent]
  ends: test-later
  says: [R (noir), moitié, 40 km/h, efficacité]
  vmax_kmh: 40
- situation: Rapport de freinage insuffisant
  answers: [Le frein d’un autre, L’un]
  ends: insufficient
  stop: true
- situation: Le mécanicien ne connaît pas le rapport de freinage exigé
  answers: [Le frein d’un autre, Je ne sais pas]
  ends: unknown
  says: [RADN, I-30111]
  stop: true
- situation: Voiture de commande non freinée en queue d’une navette occupée
  answers: [Tout le frein, Train-navette]
  ends: tail-forbidden
  stop: true
- situation: Deux véhicules non freinés en queue
  answers: [Tout le frein, "Autre train : plusieurs"]
  ends: tail-other
  stop: true
- situation: Dernier véhicule paralysé en route, conditions remplies
  answers: [Tout le frein, "Autre train : un seul", Tout est, Essai possible]
  ends: go-on
  says: [attelage, frein d’immobilisation]
- situation: Conditions de queue pas remplies, en palier
  answers: [Tout le frein, "Autre train : un seul", Une condition, "En palier ou véhicule moteur côté pente, et", Essai possible]
  ends: go-on
  says: [40 km/h, prochaine gare]
  vmax_kmh: 40
  stop: true
- situation: Conditions de queue pas remplies, en rampe
  answers: [Tout le frein, "Autre train : un seul", Une condition, Véhicule moteur, Effort atteint]
  ends: ch-secure-train/secured
  says: [dérive]
  stop: true
- situation: Locomotive de tête, frein d’un essieu paralysé pour un bandage déplacé
  answers: [Le frein automatique, Un essieu au bandage, Les deux, Essai possible]
  ends: go-on
  says: [30 km/h, rapport de freinage]
  vmax_kmh: 30
- situation: Locomotive de tête, frein d’un essieu paralysé pour des bielles démontées
  answers: [Le frein automatique, Un essieu moteur, Les deux, Essai possible]
  ends: go-on
  vmax_kmh: 40
- situation: Locomotive de tête, un bogie paralysé pour une fuite
  answers: [Le frein automatique, Une partie]
  ends: forbidden
  stop: true
- situation: Queue non freinée avant la montée de Wädenswil à Einsiedeln
  answers: [Tout le frein, Montée d’une forte pente sur la ligne]
  ends: tail-forbidden
  stop: true
- situation: Frein paralysé sans que la cause soit sûre, essai impossible
  answers: [Le frein d’un autre, Les deux, Essai impossible, Cause incertaine, Pas encore]
  ends: full-test-open
  stop: true
- situation: "Frein automatique de la locomotive de tête paralysé ; avis au chef-circulation"
  answers: [Le frein automatique, Tout le frein]
  ends: forbidden
  says: [Aviser le chef-circulation]
  stop: true
- situation: L’avant-dernier véhicule perd son frein après le dernier
  after: [{procedure: ch-brake-isolated, answers: [Tout le frein, "Autre train : un seul", Tout est, Essai possible]}]
  answers: [Le frein entier de l’avant-dernier]
  ends: tail-several
  stop: true
- situation: Le dernier véhicule perd son frein après l’avant-dernier
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un autre, Les deux, Essai possible]}]
  answers: [Tout le frein, "Autre train : plusieurs"]
  ends: tail-other
  stop: true
- situation: Frein E en panne en descente, puis un frein de voiture paralysé
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente A, Autre véhicule, 75 %, Au moins]}]
  answers: [Le frein d’un autre, Les deux, Essai possible]
  ends: go-on
  vmax_kmh: 40
  running_kmh: 40
- situation: Une voiture paralysée, puis le véhicule de tête
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un autre, Les deux, Essai possible]}]
  answers: [Le frein automatique, Tout le frein]
  ends: forbidden
  stop: true
- situation: Le véhicule de tête paralysé, puis une voiture
  after: [{procedure: ch-brake-isolated, answers: [Le frein automatique, Tout le frein]}]
  answers: [Le frein d’un autre, Les deux, Essai possible]
  ends: go-on
  stop: true
- situation: Frein E en panne sur une pente A, puis frein d’une voiture paralysé
  after: [{procedure: ch-e-brake-failure-downhill, answers: ["Forte pente A, lignes", Autre véhicule moteur, 75 % ou plus, Au moins aussi]}]
  answers: [Le frein d’un, Les deux sont, Essai possible]
  ends: go-on
  vmax_kmh: 40
  conditions: [75 % au moins]
- situation: Frein E en panne sur une pente B, puis frein de queue paralysé
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]}]
  answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]
  ends: go-on
  conditions: [75 % au moins]
- situation: Queue non freinée, puis un autre frein paralysé
  after: [{procedure: ch-brake-isolated, answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]}]
  answers: [Le frein d’un, Les deux sont, Essai possible]
  ends: go-on
  conditions: [rapport partiel à recalculer]
- situation: Un frein paralysé, puis celui de queue
  after: [{procedure: ch-brake-isolated, answers: [Le frein d’un, Les deux sont, Essai possible]}]
  answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]
  ends: go-on
  conditions: [rapport partiel à recalculer]
- situation: Seul accompagnateur en cabine, puis frein de queue paralysé
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec ETCS, L’accompagnateur de train, "Seul, matériel apte", "En service, en panne"]}]
  answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]
  ends: go-on
  conditions: [une autre personne doit occuper]
- situation: Frein paralysé pour une cause incertaine, puis essai complet réussi
  answers: [Le frein d’un, Les deux sont, Essai impossible, Cause incertaine, "Réussi, et tout"]
  ends: go-on
  conditions: [nouveau rapport]
- situation: Sans essai du frein, le poids-frein restant ne suffit pas
  answers: [Une partie, Les deux, Essai impossible, Cause certaine, Ils ne suffisent pas]
  ends: insufficient
  stop: true
- situation: Sans essai du frein, les minimums sont inconnus
  answers: [Une partie, Les deux, Essai impossible, Cause certaine, Je ne sais pas]
  ends: remaining-unknown
  stop: true
- situation: Dernier véhicule sans frein, minimums inconnus
  answers: [Tout le frein du dernier, "Autre train : un seul", Je ne sais pas]
  ends: tail-unknown
  stop: true
- situation: Dernier véhicule sans frein, en palier, rapport de freinage insuffisant
  answers: [Tout le frein du dernier, "Autre train : un seul", Une condition, "En palier ou véhicule moteur côté pente, mais"]
  ends: insufficient
  stop: true
- situation: Après un dérangement aux freins, le départ commence par un essai de roulement
  answers: [Le frein d’un autre, Les deux, Essai possible]
  ends: go-on
  says: [essai de roulement]
- situation: L’essai de roulement est dû aussi sans essai du frein
  answers: [Le frein d’un autre, Les deux, Essai impossible, Cause certaine, Ils suffisent]
  ends: test-later
  says: [essai de roulement, essai d’efficacité]
  vmax_kmh: 40
