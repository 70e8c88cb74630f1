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
  stop: true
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
- situation: Signal de groupe caché, sans signalisation complémentaire
  answers: [Pas de, Signal de groupe invisible, Rien, Confirmation reçue]
  ends: ch-departure-signal-not-visible/expect-stop
  says: [confirmer l’assentiment, 40 km/h]
  vmax_kmh: 40
