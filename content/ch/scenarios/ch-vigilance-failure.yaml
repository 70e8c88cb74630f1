# reference case
- situation: Panne sur un véhicule sans ETCS BL3, mécanicien seul
  answers: [Tout autre, Personne, En service]
  ends: six-hours
  says: [contrôle de la marche des trains, 80 km/h, Ne pas dépasser 40 km/h, "chaque départ, 40 km/h", prochain signal, Helpdesk, "I-30111 [9.10] fait foi", 6 heures]
  never_says: [60 km/h]
  vmax_kmh: 40
- situation: Sans ETCS BL3, à deux vers l’atelier après 6 heures
  answers: [Tout autre, Un second, "Plus de 6 heures : course"]
  ends: to-workshop
  says: [80 km/h, chaque départ]
  never_says: [60 km/h]
  vmax_kmh: 40
- situation: Sans ETCS BL3, délai dépassé
  answers: [Tout autre, Personne, "Plus de 6 heures : tout"]
  ends: no-lead
  stop: true
- situation: Sans ETCS BL3, à la sortie de l’atelier
  answers: [Tout autre, Un second, Il sort]
  ends: no-service
  stop: true
- situation: ETCS BL3, mécanicien seul
  answers: [Véhicule avec, Personne, Une autre, En service]
  ends: bl3-six-hours
  says: [60 km/h, Exiger, Helpdesk, I-30111, 6 heures]
  never_says: [40 km/h]
  vmax_kmh: 60
- situation: ETCS BL3, un seul accompagnateur, rame apte
  answers: [Véhicule avec, L’accompagnateur, "Seul, matériel apte", En service]
  ends: bl3-six-hours
  says: [non accompagné, arrêter le train]
- situation: ETCS BL3, un seul accompagnateur, délai dépassé
  answers: [Véhicule avec, L’accompagnateur, "Seul, matériel non", "Plus de 6 heures : tout"]
  ends: bl3-no-lead
  says: [processus de départ]
  stop: true
- situation: ETCS BL3, transfert accompagné vers l’atelier
  answers: [Véhicule avec, Une autre, "Plus de 6 heures : course"]
  ends: bl3-to-workshop
- situation: ETCS BL3, à la sortie de l’atelier
  answers: [Véhicule avec, Personne, Une autre, Il sort]
  ends: bl3-no-service
  stop: true
- situation: ETCS BL3, le seul accompagnateur est encore dans le train
  answers: [Véhicule avec, Personne, L’accompagnateur, "Seul, matériel apte", En service]
  ends: bl3-six-hours
  says: [60 km/h, Exiger, non accompagné, arrêter le train]
  vmax_kmh: 60
- situation: ETCS BL3, un des deux accompagnateurs est en cabine
  answers: [Véhicule avec, L’accompagnateur, Il y a d’autres, En service]
  ends: bl3-six-hours
  says: [arrêter le train, 6 heures]
  never_says: [non accompagné]
- situation: "Panne sur un véhicule sans ETCS BL3, mécanicien seul ; avis au chef-circulation"
  answers: [Tout autre, Personne, En service]
  ends: six-hours
  says: [Aviser le chef-circulation]
  vmax_kmh: 40
- situation: "ETCS BL3, mécanicien seul ; avis au chef-circulation"
  answers: [Véhicule avec, Personne, Une autre, En service]
  ends: bl3-six-hours
  says: [Aviser le chef-circulation]
  vmax_kmh: 60
- situation: Le dispositif de sécurité lâche après le ZUB, second mécanicien déjà en cabine
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]}]
  answers: [Tout autre, Un second, En service]
  marks: [Un second]
  ends: six-hours
  vmax_kmh: 40
  running_kmh: 80
- situation: Véhicule BL3, la personne demandée est arrivée en cabine
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec, Personne, Une autre, En service]}]
  answers: [Véhicule avec, Une autre, En service]
  ends: bl3-six-hours
- situation: Détection d’incendie en dérangement, puis le seul accompagnateur est appelé en cabine
  after: [{procedure: ch-fire-detection-fault, answers: [Par l’un, Train de voyageurs accompagné]}]
  answers: [Véhicule avec, L’accompagnateur, "Seul, matériel apte", En service]
  ends: bl3-six-hours
  says: [LBT]
  stop: true
- situation: "Véhicule BL3, ETCS en panne et mécanicien seul, puis le dispositif de sécurité : l’accompagnateur ne lève pas les 40 km/h"
  after: [{procedure: ch-train-protection-failure, answers: [Autre panne, ETCS BL3, Signalisation extérieure, Personne, En service]}]
  answers: [Véhicule avec, L’accompagnateur, Il y a d’autres, En service]
  ends: bl3-six-hours
  vmax_kmh: 40
  running_kmh: 40
- situation: Après un feu de banquette, le seul accompagnateur est appelé en cabine
  after: [{procedure: ch-after-fire, answers: ["Autre feu, totalement", Des éléments]}]
  answers: [Véhicule avec, L’accompagnateur, "Seul, matériel apte", En service]
  ends: bl3-six-hours
  vmax_kmh: 80
- situation: Queue non freinée, puis le seul accompagnateur vient en cabine
  after: [{procedure: ch-brake-isolated, answers: [Tout le frein, "Autre train : un seul", Tout est rempli, Essai possible]}]
  answers: [Véhicule avec ETCS, L’accompagnateur de train, "Seul, matériel apte", "En service, en panne"]
  ends: bl3-six-hours
  conditions: [une autre personne doit occuper]
- situation: Banquettes brûlées, puis le seul accompagnateur vient en cabine
  after: [{procedure: ch-fire-on-board, answers: [Hors des tunnels, Tout le train, "Autre feu, totalement", Des éléments du véhicule]}]
  answers: [Véhicule avec ETCS, L’accompagnateur de train, "Seul, matériel apte", "En service, en panne"]
  ends: bl3-six-hours
  vmax_kmh: 80
  conditions: [Une autre personne doit surveiller]
- situation: Un accompagnateur en cabine ne remplace pas le second mécanicien
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, "Personne, ou une personne", "En service, en panne"]}]
  answers: [Véhicule avec ETCS, L’accompagnateur de train, Il y a d’autres, "En service, en panne"]
  ends: bl3-six-hours
  vmax_kmh: 40
  running_kmh: 40
