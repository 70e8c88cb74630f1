- situation: Train-navette garé 30 minutes depuis la voiture de commande
  answers: [Un train-navette, 30 minutes, Aucune, Pas de]
  ends: stabled
  says: [même sur une voiture de commande, frein automatique]
- situation: Train-navette avec restaurant remisé pour la nuit
  answers: [Un train-navette, Plus de, Aucune, "Une voiture-restaurant, qui"]
  ends: stabled
  says: [cabine d’extrémité des véhicules moteurs, Parc, chaîne du froid]
- situation: Deux Re 420 attelées
  answers: [Un ou plusieurs, Aucune, Pas de]
  ends: stabled
  says: [chaque véhicule moteur, fanion]
- situation: Groupe de voitures garé un quart d’heure en palier
  answers: [Des voitures, Groupe, "Des voitures, avec", Pas de]
  ends: stabled
  says: [un frein à main ou un sabot]
- situation: Voiture-restaurant isolée, sans alimentation
  answers: [Des voitures, Tout autre, "Des voitures, sans", "Une voiture-restaurant, impossible"]
  ends: stabled
  says: [sans compter sur le frein à air, couper les consommateurs, Helpdesk]
- situation: Train-navette avec Re 420 remisé pour la nuit
  answers: [Un train-navette, Plus de, Aucune, Pas de]
  ends: stabled
  says: [cabine d’extrémité, fanion]
- situation: Rame non accompagnée du CBT garée le soir
  answers: [Une ou plusieurs, Aucune, Pas de]
  ends: stabled
  says: [Parc, extincteurs, Helpdesk]
