- situation: Les barrières restent levées, les trains peuvent passer
  answers: [Les trains]
  ends: leave
  says: [IE 8, Siffler, obstrué]
- situation: La panne interdit le passage
  answers: [Le train doit]
  ends: wait
  stop: true
