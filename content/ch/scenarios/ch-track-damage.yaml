# reference case
- situation: Rail cassé annoncé, premier train
  answers: [Il faut, Praticable]
  ends: await-report
  says: [Protéger, service technique, signaux de ralentissement, genre d’assentiment, prochain convoi, ordre à protocoler, marche à vue, 10 km/h, 40 km/h au plus pour les convois suivants]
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
