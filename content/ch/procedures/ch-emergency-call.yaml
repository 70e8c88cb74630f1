id: ch-emergency-call
title: Lancer un appel d’urgence
applies: Il faut avertir tout de suite les autres d’un danger.
roles: [driver, signaller]
topic: communication
keywords: [mayday, appel de détresse, arrêter tous les trains, Notruf aussenden, chiamata di soccorso]
steps:
  function:
    ask: Une fonction technique d’appel d’urgence est-elle utilisable ?
    cites: [pct-3:8.3.2]
    answers:
      - {label: Fonction utilisable, to: technical}
      - {label: Fonction absente ou en panne, to: mayday}
  technical:
    do: Lancer l’appel avec cette fonction, sans dire « mayday ».
    cites: [pct-3:8.3.2]
    to: message
  mayday:
    do: Dire « mayday, mayday, mayday » en appel ouvert, sans écoute préalable. Il est permis de couper une conversation.
    cites: [pct-3:8.3.2, pct-3:complement-1-3, pct-3:8.2.3]
    to: message
  message:
    do: Dire qui appelle, puis ce qu’il faut faire et où, par exemple arrêter aussitôt tous les trains entre deux gares.
    cites: [pct-3:complement-1-3]
    to: repeat
  repeat:
    do: Répéter l’appel plusieurs fois.
    cites: [pct-3:complement-1-3]
    to: selective
  selective:
    outcome: Continuer si possible en appel sélectif. Le chef-circulation doit savoir aussitôt qui appelle, quoi, où et quand.
    cites: [pct-3:complement-1-3, pct-9:13.5]
