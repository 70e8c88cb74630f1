- situation: Rupture en pleine ligne avec signalisation au sol
  answers: [Niveau 1 avec]
  ends: shunt
  says: [sens inverse]
  vmax_kmh: 30
- situation: Rupture réparable au nord du Mans
  answers: ["Niveau 1, section", Il peut]
  ends: shunt
  says: [sélectionner]
  vmax_kmh: 30
- situation: Attelage irréparable au nord du Mans
  answers: ["Niveau 1, section", Il ne peut]
  ends: not-covered
  says: [Ne pas reculer]
- situation: Rupture en niveau 2
  answers: [Niveau 2]
  ends: not-covered
  says: [interdits]
