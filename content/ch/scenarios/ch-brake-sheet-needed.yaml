- situation: Frein paralysé, bulletin dicté par radio
  answers: [Frein à air, Par radio]
  ends: spoken
  says: [bulletin de freinage, poids-frein, quittancer]
- situation: Locomotive plus rapide que ses voitures, bulletin sur le LEA
  answers: [Le véhicule moteur, Par écrit]
  ends: written
- situation: Rame automotrice en ordre
  answers: [Aucun, Rame]
  ends: unit
  says: [livret]
- situation: Train de locomotives
  answers: [Aucun, Train de loc]
  ends: own-data
- situation: Train-navette conforme à son livret
  answers: [Aucun, Train-navette non, Composition conforme, Tout est]
  ends: use-permanent
  says: [lui-même]
- situation: Train-navette, suspension pneumatique déclenchée
  answers: [Aucun, Autre train-navette, Composition conforme, Une condition]
  ends: request
- situation: Train-navette hors livret, sans bulletin
  answers: [Aucun, Autre train-navette, Composition diff, Accompagné]
  ends: request
- situation: Voitures vides avec le bulletin de la course précédente
  answers: [Aucun, Autre train de voitures, Non accompagné]
  ends: use-earlier
- situation: Voitures sans aucune information
  answers: [Aucun, Autre train de voitures, Accompagné]
  ends: minimal
  says: [P 20175031]
- situation: Des freins paralysés abaissent la vitesse du train
  answers: [Frein à air, Par écrit]
  ends: written
  says: [bulletin de freinage, ordre à protocoler, chef-circulation]
