- situation: Signal pour PN en dérangement, personne sur place
  answers: [Pas de, "Un signal principal, avec assentiment"]
  ends: technical
  says: [pas d’homme, 60 km/h, 40 km/h]
  vmax_kmh: 40
- situation: PN gardé, couvert par un signal ordinaire
  answers: [Surveillance, "Un signal principal, avec un autre"]
  ends: ch-fault-section-movement/section-clear
  on_sight: true
  says: [départ imminent, confirmation, contre quittance]
- situation: Feu de contrôle annoncé éteint
  answers: [Pas de, Un feu]
  ends: technical
  says: [chaque train qui suit, contre quittance, Si cet avis]
