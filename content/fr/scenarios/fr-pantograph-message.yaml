- situation: Un train bimode doit baisser ses pantographes
  answers: [La tension en aval]
  ends: lower
  says: [Abaisser]
- situation: Un train bimode peut les relever
  answers: [La tension et]
  ends: raise
  says: [permis]
- situation: Rappel de la butée
  answers: [Un symbole]
  ends: limiter
  says: [butée]
