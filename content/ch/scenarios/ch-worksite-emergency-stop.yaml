- situation: Le chef de la sécurité libère la voie
  answers: [Il donne, Signal]
  ends: advise
  says: [immédiatement, Éteindre, contre quittance]
- situation: Le chantier n’est pas dégagé
  answers: [Il ne]
  ends: hold
  stop: true
- situation: Chantier désert, rien d’anormal
  answers: [Il est, Rien, Signal]
  ends: cleared
  says: [ordre à protocoler, marche à vue]
  on_sight: true
- situation: Chantier désert, signal bloqué
  answers: [Il est, Rien, Il reste]
  ends: stays-lit
  on_sight: true
- situation: Chantier désert, obstacle
  answers: [Il est, Une]
  ends: ch-signaller-alarm/tunnel
  on_sight: true
- situation: Chantier désert, qui s’étend au-delà du prochain signal principal
  answers: [Il est, Rien, Signal]
  ends: cleared
  says: [prochain signal principal, ordre 6, franchir ce signal]
  on_sight: true
