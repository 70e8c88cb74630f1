id: ch-terms-communication
title: "Définitions : radio et messages"
topic: communication
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Écoute brève, Vérifier qu’aucune conversation ni surveillance de liaison n’occupe le canal.]
  - [Nom d’appel, Désigne un interlocuteur sans confusion possible.]
  - [Son d’appel, Signale un appel.]
  - [Son de contrôle, Prouve que la liaison tient.]
  - [Système radio, "Radio d’un secteur délimité, aux mêmes caractéristiques techniques."]
  - [Formulaire (définition), "Document qui porte un message, par exemple du chef-circulation au mécanicien."]
