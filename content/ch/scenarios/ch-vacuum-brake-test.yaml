- situation: Train nouvellement formé, étanche, dont tous les freins répondent
  answers: [Il perd 4, Essai complet, Tout a serré]
  ends: good
  says: [0 cmHg, une minute, 25 cmHg, est freiné, boyau, est desserré]
  never_says: [serrage rapide]
- situation: Le vide tombe de 52 à 46 cmHg en 10 secondes
  answers: [Il perd davantage]
  ends: leaking
- situation: Dispositif vide / chargé déplacé ; le wagon ne lâche qu’à la valve de décharge
  answers: [Il perd 4, Essai partiel, Il a seulement]
  ends: repeat-vehicle
  says: [serrage rapide, aspire]
  never_says: [25 cmHg]
- situation: À l’essai partiel, le boyau de queue n’aspire pas d’air
  answers: [Il perd 4, Essai partiel, Un autre incident]
  ends: repeat
