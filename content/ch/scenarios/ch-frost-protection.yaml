- situation: Voiture garée une nuit sans courant
  answers: [Autre, Voiture garée]
  ends: drain
  says: [Vider les réservoirs]
- situation: Voiture-lits défectueuse envoyée aux ateliers sans courant
  answers: ["Voiture-lits de ce type, défectueuse", Voiture défectueuse]
  ends: drain
  says: [centre d’entretien, Vider]
- situation: Voiture-lits garée sous tension
  answers: ["Voiture-lits de ce type, à garer", Aucune]
  ends: keep
  says: [400 V 63 A]
