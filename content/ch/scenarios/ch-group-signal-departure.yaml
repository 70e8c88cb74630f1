- situation: Le train a dépassé l’indicateur, et un autre part d’abord
  answers: [Tête, Signal à l’arrêt]
  ends: stay
  says: [contre quittance, Ne pas partir]
  stop: true
- situation: Nains sur avancer et signal ouvert
  answers: [Voie avec, Tous, À voie libre]
  ends: go
  says: [vaut pour ce train]
- situation: Un nain est caché, sans annonciateur
  answers: [Voie avec, Contrôle, Aucun]
  ends: contact
  says: [chef-circulation]
- situation: Le numéro d’une autre voie est allumé
  answers: [Autre, À l’arrêt]
  ends: stay
  says: [Ne pas partir]
  stop: true
- situation: Gare télécommandée sans signalisation complémentaire
  answers: [Pas de, "À voie libre, aucun avis, gare non"]
  ends: unstaffed
  says: [ne règlent pas]
- situation: Annonciateur allumé, signal de groupe derrière une courbe
  answers: [Autre, Indication, Annonciateur]
  ends: ch-departure-signal-not-visible/indicator
  says: [40 km/h]
  vmax_kmh: 40
