# reference case
- situation: Rail cassé annoncé, premier train
  answers: [Il faut, Praticable, Signaux non]
  ends: ch-track-damage-report/report
  says: [Protéger, service technique, prochain convoi, ordre à protocoler, marche à vue, 10 km/h, signaler leur absence, genre d’assentiment, 40 km/h au plus pour les convois suivants]
  vmax_kmh: 10
  on_sight: true
- situation: Voie emportée
  answers: [Il faut, Infranchissable]
  ends: close
  stop: true
- situation: Une autre voie est libre
  answers: [Le tronçon]
  ends: divert
  says: [Protéger]
- situation: Les signaux sont posés et le premier convoi n’a rien vu
  answers: [Il faut, Praticable, Signaux posés, Il n’a, Signaux posés]
  ends: ch-track-damage-report/until-analysed
  never_says: [leur absence]
  vmax_kmh: 40
  running_kmh: null
