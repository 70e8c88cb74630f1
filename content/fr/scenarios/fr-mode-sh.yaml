# reference case
- situation: Niveau 2, le conducteur veut le mode SH
  answers: [Niveau 2]
  ends: refused
  says: [interdits]
  never_says: [30 km/h]
- situation: Manœuvre sur voie de service
  answers: [Niveau 1 avec, Manœuvre sur voie de service]
  ends: exit
  says: [manœuvres guidées, 30 km/h]
  vmax_kmh: 30
- situation: Voie principale, conducteur en tête
  answers: [Niveau 1 avec, "Manœuvre sur voie principale, conducteur en"]
  ends: leading
  says: [Ne pas sélectionner]
- situation: Quai légèrement dépassé
  answers: [Niveau 1 avec, Recul après un léger]
  ends: exit
  says: [sens inverse]
  vmax_kmh: 30
- situation: Refoulement après une erreur de direction
  answers: [Niveau 1 avec, Refoulement]
  ends: exit
  says: [faible parcours, dépêche]
  vmax_kmh: 30
- situation: Profil SH à la réception
  answers: [Le sol]
  ends: exit
  says: [marche en manœuvre]
  vmax_kmh: 30
- situation: Manœuvre sans signalisation au sol
  answers: [Niveau 1 sans, Autre]
  ends: not-used
  says: [Ne pas sélectionner]
- situation: Rupture d’attelage au nord du Mans
  answers: [Niveau 1 sans, Rupture, "Niveau 1, section", Il peut]
  ends: fr-coupling-break/shunt
  says: [rupture]
  vmax_kmh: 30
