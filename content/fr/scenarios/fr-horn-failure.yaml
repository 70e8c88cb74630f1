- situation: Un ton sur deux est muet
  answers: [Au moins]
  ends: normal
  never_says: [passage à niveau]
- situation: Avertisseur muet
  answers: [Aucun]
  ends: to-repair
  says: [Aviser, vitesse admise, passage à niveau, réparer]
