id: fr-radio-terms
title: Termes des communications de sécurité
topic: communication
cites: [ope-c:C1.2.3, ope-c:C2]
keywords: [radio, phraséologie, à vous, reçu, répétez, terminé, dicter un ordre]
doubt: Seul le texte anglais de la STI OPE a été consulté. Les termes à prononcer en français sont ceux du livret de SNCF Réseau (RFN-CG-SE 00 A-00-n°004).
columns:
  - {key: use, label: Pour}
  - {key: term, label: Terme anglais, literal: true}
rows:
  - [Passer la parole, Over]
  - [Confirmer la réception, Received]
  - [Faire répéter, Say again]
  - [Faire répéter lentement, Say again (+ speak slowly)]
  - [Confirmer que la répétition est exacte, Correct]
  - [Signaler une répétition inexacte, Error (+ I say again)]
  - [Faire patienter sans couper, Wait]
  - [Annoncer un rappel, I call again]
  - [Clore le message, Out]
  - [Annoncer une urgence, "Mayday, mayday, mayday"]
  - [Annoncer une instruction, Prepare procedure …]
  - [Se dire prêt à la recevoir, Ready for procedure …]
  - [Annuler une instruction, Cancel procedure …]
  - [Reprendre la transmission depuis le début, Error during transmission]
  - [Corriger sa propre erreur de transmission, Error (+ prepare new procedure …) / Error (+ I say again)]
