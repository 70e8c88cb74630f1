- situation: Voiture de commande intercalée
  answers: [Câble à disposition, Un seul]
  ends: give-back
  says: [câble auxiliaire, hors tension, pantographes vus abaissés]
  never_says: [robinet]
- situation: Locomotive remorquée, sans câble
  answers: [Câble à se, Plusieurs]
  ends: give-back
  says: [Helpdesk, un seul véhicule moteur, robinet pneumatique, sauf sur une Re 460]
