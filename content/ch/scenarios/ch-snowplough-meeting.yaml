- situation: Un train arrive en pleine voie
  answers: ["Chasse-neige, vers", Rencontre en pleine]
  ends: stop
  says: [S’arrêter]
- situation: Le chasse-neige peut attendre en gare
  answers: ["Chasse-neige, vers", Rencontre en gare]
  ends: station
  says: [qu’en gare]
- situation: La neige part vers le talus
  answers: ["Chasse-neige, du"]
  ends: free
  says: [ne restreignent pas]
- situation: La cheminée est tournée à temps
  answers: [Chasse-neige rotatif, Jet]
  ends: turn
  says: [pas exigé]
- situation: La cheminée est bloquée
  answers: [Chasse-neige rotatif, Impossible]
  ends: stop
  says: [S’arrêter]
