id: fr-unused-symbols
title: Symboles qui imposent l’arrêt d’urgence
topic: etcs
cites: [sncf-017:annexe-1, sncf-017:304]
keywords: [annexe 1, symbole DMI, anomalie, rail glissant, trou radio, ATO]
doubt: Les dessins des symboles manquent dans la copie consultée. Les voir à l’annexe 1 du document d’origine. L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
columns:
  - {key: function, label: Fonction}
  - {key: meaning, label: Sens du symbole là où elle existe (ne pas le suivre)}
rows:
  - [Niveau 0, Entrée ou marche en niveau 0]
  - [Mode RV, Refoulement d’urgence possible]
  - [Mode UN, Mode « UNfitted »]
  - [Adhérence, Rail glissant]
  - [Trou radio, Perte connue de la liaison radio]
  - [Arrêt non souhaité, Zone où éviter de s’arrêter]
  - [Patin magnétique, Zone où ce frein est interdit]
  - [Courants de Foucault, Zone où ce frein est interdit]
  - [Récupération, Zone où ce frein est interdit]
  - [Voie libre en aval, Demande de confirmer que la voie est libre]
  - [Marche sur l’erre, Invitation à marcher sur l’erre]
  - [Alimentation électrique, Train dirigé vers une ligne sans système de traction]
  - [Mode AD ou ATO, Conduite automatique disponible]
  - [Mode AD ou ATO, Point d’arrêt qui peut être ignoré]
  - [Mode AD ou ATO, "Déplacement manuel possible, en avant ou en arrière"]
  - [Mode AD ou ATO, Bouton pour quitter la conduite automatique]
notes:
  - "Chacun de ces symboles est une anomalie sur le réseau : s’arrêter d’urgence et aviser l’agent-circulation."
