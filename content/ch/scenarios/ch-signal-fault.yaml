- situation: Signal resté vert derrière un train
  answers: [Signal principal, Il reste]
  ends: restore
  says: [à la main]
- situation: Signal retombé
  answers: [Signal principal, Il est]
  ends: ch-signal-dropped/where
- situation: Signal qui reste fermé
  answers: [Signal principal, Il ne]
  ends: ch-interlocking-fault/first-checks
- situation: Signal de barrage bloqué
  answers: [Signal de barrage]
  ends: barrage
  says: [contre quittance]
- situation: Signal nain éteint, connu du poste
  answers: [Signal nain]
  ends: known-fault
  says: [contre quittance]
- situation: Signal d’arrêt facultatif en panne
  answers: [Signal pour]
  ends: request-stop
  says: [chaque train]
- situation: Signal éteint d’une section déclenchée
  answers: [Signal lumineux, Section de protection déclenchée]
  ends: advise-traction
  says: [contre quittance]
- situation: Signal éteint d’une section sous tension
  answers: [Signal lumineux, Section de protection non]
  ends: no-advice
