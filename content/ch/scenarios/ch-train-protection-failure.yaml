- situation: Signum en panne, mécanicien seul
  answers: [Panne du Signum, Signalisation extérieure, Personne, En service]
  ends: six-hours
  says: [80 km/h, chaque départ, Ne pas dépasser 40 km/h, Exiger, PN, Helpdesk, I-30111, 6 heures]
  vmax_kmh: 40
- situation: Le reset du ZUB réussit
  answers: [Dérangement du ZUB, Le ZUB fonctionne]
  ends: cleared
  says: [reset, Helpdesk]
- situation: System Failure sur un véhicule BL3, reset sans effet, deux mécaniciens
  answers: [ETCS en mode, Le reset, ETCS BL3, Signalisation extérieure, Un second, En service]
  ends: six-hours
  says: [une seule fois, Isoler, 80 km/h, chaque départ]
  running_kmh: 80
  never_says: [Exiger]
  vmax_kmh: 40
- situation: ETCS BL2 isolé, ZUB et Signum en service
  answers: [Autre panne, "ETCS BL2, avec Signum, ZUB et", Signalisation extérieure]
  ends: bl2-only
- situation: ETCS BL3 en panne sur une ligne Level 2
  answers: [Autre panne, ETCS BL3, Signalisation en cabine]
  ends: cab-signalling
  says: [Helpdesk, I-30111]
- situation: Plus de son, affichage intact
  answers: [Plus de signal, Le signal optique]
  ends: sound-only
  says: [Helpdesk, 6 heures au plus depuis la panne]
- situation: Ni son ni voyant du ZUB, depuis 7 heures
  answers: [Plus de signal, "Signal optique aussi en panne, sur un autre", Signalisation extérieure, Personne, "Plus de 6 heures : tout"]
  ends: no-lead
  stop: true
- situation: ZUB en panne depuis la veille, transfert à deux vers l’atelier
  answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, "Plus de 6 heures : course"]
  ends: to-workshop
  says: [directement, 80 km/h]
  vmax_kmh: 40
- situation: Le véhicule sort de l’atelier avec l’ETM en panne
  answers: [Panne du Signum, Signalisation extérieure, Personne, Il sort]
  ends: no-service
  stop: true
- situation: C’est le dispositif de sécurité qui est en panne
  answers: [Panne du dispositif]
  ends: ch-vigilance-failure/baseline
- situation: ETCS BL2 sans son ni affichage, ZUB et Signum en service
  answers: [Plus de signal, "Signal optique aussi en panne, sur l’ETCS", "ETCS BL2, avec Signum, ZUB et", Signalisation extérieure]
  ends: bl2-only
  says: [défectueux, 6 heures, Helpdesk]
- situation: ETCS BL3 sans son ni affichage, mécanicien seul
  answers: [Plus de signal, "Signal optique aussi en panne, sur l’ETCS", ETCS BL3, Signalisation extérieure, Personne, En service]
  ends: six-hours
  vmax_kmh: 40
- situation: ETCS BL2 et ZUB isolés ensemble, mécanicien seul
  answers: [Autre panne, "ETCS BL2, avec Signum, ZUB ou", Signalisation extérieure, Personne, En service]
  ends: six-hours
  says: [chaque départ, Ne pas dépasser 40 km/h, 6 heures]
  running_kmh: 40
  vmax_kmh: 40
- situation: Le reset lève le « System Failure »
  answers: [ETCS en mode, L’ETCS fonctionne]
  ends: cleared
  says: [une seule fois]
  never_says: [Isoler]
- situation: Train conduit depuis la cabine arrière, un mécanicien en tête
  answers: [Train conduit hors, Signalisation extérieure, Un second, En service]
  ends: six-hours
  conditions: [30 km/h]
  says: [Limiter la vitesse à 40 km/h, 30 km/h sans liaison, PN, 6 heures]
  vmax_kmh: 40
- situation: "Signum en panne, mécanicien seul ; avis au chef-circulation"
  answers: [Panne du Signum, Signalisation extérieure, Personne, En service]
  ends: six-hours
  says: [Aviser le chef-circulation]
  vmax_kmh: 40
- situation: "ETCS BL3 en panne sur une ligne Level 2 ; avis au chef-circulation"
  answers: [Autre panne, ETCS BL3, Signalisation en cabine]
  ends: cab-signalling
  says: [Aviser le chef-circulation]
- situation: "ZUB en panne, second mécanicien en cabine : 40 km/h aux départs seulement"
  answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]
  ends: six-hours
  vmax_kmh: 40
  running_kmh: 80
- situation: ZUB en panne, le second mécanicien monte à la gare suivante
  after: [{procedure: ch-train-protection-failure, answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Personne, En service]}]
  answers: [Dérangement du ZUB, Le ZUB reste, Signalisation extérieure, Un second, En service]
  ends: six-hours
  vmax_kmh: 40
  running_kmh: 80
- situation: L’ETCS BL3 lâche, avec en cabine le seul accompagnateur appelé pour le dispositif de sécurité
  after: [{procedure: ch-vigilance-failure, answers: [Véhicule avec, L’accompagnateur, Il y a d’autres, En service]}]
  answers: [Autre panne, ETCS BL3, Signalisation extérieure, Personne, En service]
  ends: six-hours
  vmax_kmh: 40
  running_kmh: 40
