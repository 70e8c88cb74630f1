- situation: Dérangement levé
  answers: [Il est levé]
  ends: cleared
- situation: Batterie à plat
  answers: [Il vient, Pas d’anti, Tronçon]
  ends: ch-low-battery/no-passengers
  says: [Aucun voyageur]
- situation: NBA en panne, ligne ordinaire
  answers: [Il persiste, Aucun]
  ends: go-on
  says: [Helpdesk, échéance d’entretien]
- situation: NBA en panne avant un tronçon qui le prescrit
  answers: [Il persiste, Un de ces, Ni NBA]
  ends: keep-out
  says: [chef-circulation, dernier arrêt]
  stop: true
- situation: Le contrôle automatique vient d’échouer
  answers: [Contrôle automatique]
  ends: ch-nba-test/system
  says: [contrôle manuel]
- situation: Les deux contrôles du NBA ont échoué, le NBÜ fonctionne, voyageurs pour le GBT
  answers: [Contrôle manuel, Un de ces, L’un des deux]
  ends: one-device
  says: [régulation des locomotives, Isoler le NBA, avec le NBÜ, chef-circulation]
- situation: Matériel vide sans NBA ni NBÜ pour le GBT
  answers: [Il persiste, "Aucun de ces tronçons, ou pas de voyageurs"]
  ends: go-on
  never_says: [Ne pas s’y engager]
- situation: Le NBA affiche un dérangement après une batterie à plat
  after: [{procedure: ch-low-battery, answers: [Pas d’anti, Aucun]}]
  marks: [Il vient]
  ends: state
