id: ch-radio-phrases
title: Formules de conversation
topic: communication
cites: [pct-3:8.3.2]
keywords: [phraséologie, radio, à vous, Funksprache, modi di dire]
columns:
  - {key: phrase, label: Formule}
  - {key: use, label: Quand la dire}
rows:
  - [« compris », En prenant la parole]
  - [« juste », La répétition est exacte]
  - [« faux », La répétition est inexacte ; la correction suit]
  - ["« pas compris, répétez »", Tout ou partie n’a pas été entendu]
  - [« je répète », Avant de redire]
  - [« j’épelle », Avant d’épeler]
  - [« attendez », "Courte pause, la liaison reste"]
  - [« je rappelle », "La liaison va être coupée, pour reprendre plus tard"]
  - [« répondez », "En rendant la parole, si l’on attend une réponse"]
  - [« terminé », L’expéditeur clôt la conversation]
  - ["« mayday, mayday, mayday »", "Début d’un appel d’urgence, en toute langue, sauf si une fonction technique d’urgence est disponible"]
  - [« suppression d’un ordre », Avant de retirer un ordre]
  - ["« erreur », au besoin « préparez un nouvel ordre »", "Incident de transmission, ou données fausses de l’émetteur"]
notes:
  - Obligatoires en mode interphone. Si l’on peut parler en même temps, elles le sont pour les messages de sécurité ; à deux, on peut alors omettre « compris », « répondez » et « terminé ».
