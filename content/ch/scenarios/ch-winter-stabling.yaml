- situation: Rame avec position Parc, par 5 °C
  answers: [Un véhicule moteur électrique, Au moins, Un autre cas]
  ends: parked
  says: [sous tension, Serrer le frein d’immobilisation, Desserrer le frein à air, 4 jours]
- situation: Re 460 dont les PMS gelés ne retiennent pas
  answers: [Un véhicule moteur électrique, Au moins, Une Re 460, Retenue insuffisante]
  ends: parked
  says: [effort de traction, sabots d’arrêt]
- situation: Locomotive sans position Parc devant une composition
  answers: [Un véhicule moteur électrique, Au moins, Un véhicule sans, À une autre]
  ends: no-park
  says: [robinet BV, reçu l’ordre, pas les chauffe-glaces, 8 heures]
- situation: Train-navette sans position Parc
  answers: [Un véhicule moteur électrique, Aucun, Un véhicule sans, Il fait]
  ends: no-park
  says: [sans attendre d’ordre]
- situation: Locomotive diesel
  answers: [Un véhicule moteur thermique]
  ends: thermal
  says: [Desserrer le frein à air, service de support]
- situation: Voitures seules
  answers: [Des voitures]
  ends: coaches
  says: [sous tension]
- situation: Rame étrangère
  answers: [Un véhicule étranger]
  ends: foreign
  says: [propriétaire]
- situation: Rame de réserve sans position Parc, gel annoncé, sur 25 ‰
  answers: [Un véhicule moteur électrique, Au moins, Un véhicule sans, Il fait]
  ends: no-park
  says: [ajouter un sabot, réservoirs d’eau, "Fermer les portes et, si"]
- situation: Locomotive diesel de réserve, gel annoncé
  answers: [Un véhicule moteur thermique]
  ends: thermal
  says: [vider les réservoirs d’eau]
- situation: Voitures laissées la nuit sans courant derrière un véhicule thermique, par gel
  answers: [Un véhicule moteur thermique]
  ends: thermal
  says: [plus de 4 heures]
