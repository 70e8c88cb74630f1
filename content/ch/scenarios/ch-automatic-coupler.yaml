- situation: Accouplement en alignement
  answers: [Accoupler, "Ailleurs, toutes"]
  ends: couple
  says: [prêt]
- situation: Accouplement sur une aiguille déviée
  answers: [Accoupler, Sur des]
  ends: not-here
  says: [Ne pas accoupler]
- situation: Accouplement dans une courbe trop serrée
  answers: [Accoupler, "Ailleurs, l’une", Rayon trop]
  ends: not-here
- situation: Dételage
  answers: [Dételer, Librement]
  ends: ch-rolling-test/free
  says: [essai de roulement]
- situation: Garer contre un butoir
  answers: [Garer]
  ends: no-buffering
  says: [interdit]
