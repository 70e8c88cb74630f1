- situation: Locomotive électrique sous la neige
  answers: [Véhicule électrique, Il neige]
  ends: pantographs
  says: [batterie, 80 °C, pantographes]
- situation: Véhicule thermique
  answers: [Autre]
  ends: done
  says: [air comprimé]
  never_says: [transformateurs]
