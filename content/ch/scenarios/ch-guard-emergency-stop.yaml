- situation: Accompagnateur agressé, sans pouvoir téléphoner ni atteindre le frein d’alarme
  answers: [Les trois]
  ends: driver-stops
  says: [9 fois au moins, "88", STOP STAFF]
- situation: Le frein d’alarme est à portée de main
  answers: [Une condition]
  ends: not-allowed
  says: [pas permis]
  never_says: [9 fois]
