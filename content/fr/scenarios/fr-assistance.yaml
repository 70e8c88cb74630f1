- situation: La panne disparaît alors que le secours est en route
  answers: [Il est attendu]
  ends: wait
  says: [même si la panne disparaît]
  stop: true
- situation: Le secours se présente
  answers: [Il est prêt]
  ends: leave
  says: [confirmation, attelés, essai de frein, restrictions]
- situation: Le secours est annulé d’un commun accord
  answers: [Une autre]
  ends: other-arrangement
  says: [convenu]
- situation: Le secours est remplacé par un dépannage sur place, sans permission de repartir
  answers: [Autre accord]
  ends: arranged-standing
  stop: true
