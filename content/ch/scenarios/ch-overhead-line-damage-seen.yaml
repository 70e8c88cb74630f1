- situation: Un fil pend, le train l’a accroché
  answers: [Pantographe abîmé]
  ends: ch-pantograph-shock/report-stopped
  says: [Abaisser immédiatement, Arrêter, chef-circulation, S’arrêter, retenir les voyageurs]
  stop: true
- situation: Un bras de retenue pend sur la voie voisine
  answers: [Les deux]
  ends: go-on
  says: [Abaisser immédiatement, chef-circulation]
