- situation: Radio en panne en route, ligne classique
  answers: [En cours, Il fonctionne parfaitement, Aucun]
  ends: until-end-of-day
  says: [téléphone portable, pas l’appel d’urgence, portée de main, 24 heures]
- situation: Radio en panne avant un tronçon L2
  answers: [En cours, Il fonctionne parfaitement, Un tronçon]
  ends: until-end-of-day
  says: [S’arrêter avant]
  stop: true
- situation: Radio et téléphone en panne
  answers: [En cours, Il fonctionne mal]
  ends: tell-signaller-no-phone
  says: [Helpdesk]
  stop: true
- situation: Radio en panne à la gare de départ
  answers: [À sa gare, Liaison exigée]
  ends: tell-signaller-no-departure
  stop: true
- situation: Radio en panne sur un tronçon L2
  answers: [Déjà]
  ends: in-level-2
  says: [I-30111, Helpdesk]
- situation: "Radio en panne avant un tronçon L2 ; avis au chef-circulation"
  answers: [En cours, Il fonctionne parfaitement, Un tronçon]
  ends: until-end-of-day
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Radio et téléphone en panne ; avis au chef-circulation"
  answers: [En cours, Il fonctionne mal]
  ends: tell-signaller-no-phone
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Radio en panne à la gare de départ ; avis au chef-circulation"
  answers: [À sa gare, Liaison exigée]
  ends: tell-signaller-no-departure
  says: [Aviser le chef-circulation]
  stop: true
