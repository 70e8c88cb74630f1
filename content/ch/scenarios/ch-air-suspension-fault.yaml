- situation: Voiture à deux étages, suspension crevée
  answers: ["Deux étages, sans", Suspension endommagée]
  ends: booklet
  says: [à l’arrêt, 10 minutes, 24 heures]
- situation: Voiture à deux étages purgée par la valve
  answers: ["Deux étages, par", Suspension endommagée]
  ends: booklet
  never_says: [10 minutes]
- situation: Conduite d’alimentation non reliée
  answers: [Un seul, Suspension intacte]
  ends: booklet
  says: [voyageurs]
  never_says: [différer]
- situation: Suspension désactivée sur une voiture à freinage de la charge
  answers: [Un seul, Suspension endommagée]
  ends: booklet
  says: [bulletin de charge permanent ne vaut plus]
