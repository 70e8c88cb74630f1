- situation: Message Trackside malfunction
  answers: [« Trackside]
  ends: follow
  says: [intitulé, traçable]
- situation: Caténaire abîmée
  answers: [Installation]
  ends: follow
  says: [au plus tôt]
- situation: Erreur de balise, pas de MA
  answers: [Message, "Première erreur, pas"]
  ends: pass-eoa
  says: [IE 1]
  stop: true
- situation: Erreurs de balise répétées
  answers: [Message, L’erreur]
  ends: repeated
  says: [SNCF Réseau]
- situation: Message avec train trip
  answers: [Train trip]
  ends: trip
  says: [danger]
- situation: Erreur de balise, une nouvelle MA arrive à l’arrêt
  answers: [Message, "Première erreur, nouvelle"]
  ends: restart
  says: [intitulé, arrêt accidentel]
