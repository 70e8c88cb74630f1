- situation: Ee 922 sous la neige
  answers: ["En état de marche : Am", Pas de modification, Véhicule homologué, Conduite reliée, Aucun, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ch-towing-preparation/ready
- situation: Re 460 en état de marche sous la neige
  answers: ["En état de marche : tout"]
  ends: not-towed
  says: [Ne pas le remorquer]
  stop: true
- situation: Diesel défectueuse, neige infiltrée
  answers: [Véhicule moteur, Locomotive, Neige, Pas de modification, Véhicule homologué, Conduite reliée, Aucun, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ch-towing-preparation/ready
  says: [moteurs diesel, antigel, sécher]
- situation: Locomotive électrique défectueuse
  answers: [Véhicule moteur, Autre, Pas de, Pas de modification, Véhicule homologué, Conduite reliée, Aucun, "Autre train : autre véhicule de 90", Autre véhicule, Attelage normal]
  ends: ch-towing-preparation/ready
  never_says: [moteurs diesel]
