- situation: Manœuvre impérative, profil libre
  answers: [Le profil reste, La manœuvre]
  ends: walk
  says: [extérieur, homme au pas]
- situation: Manœuvre qui peut attendre
  answers: [Le profil reste, Elle peut]
  ends: wait
  stop: true
- situation: Marchepied dans le profil
  answers: [Le profil est]
  ends: forbidden
  stop: true
