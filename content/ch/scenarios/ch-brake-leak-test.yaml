- situation: Fuite soupçonnée, baisse de 0,3 bar exactement
  answers: [Soupçon, "0,3"]
  ends: passed
  says: [une minute]
- situation: Aucun soupçon
  answers: [Aucune]
  ends: not-needed
- situation: Essai simplifié, pression stable
  answers: [Sans, Pression]
  ends: tight
  says: [réalimentation]
- situation: Essai simplifié, la pression baisse
  answers: [Sans, Baisse, Plus, En ordre, Essai possible]
  ends: ch-brake-fault/go-on
  says: [insuffisante, Helpdesk, paralyser si possible]
