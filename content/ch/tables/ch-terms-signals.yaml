id: ch-terms-signals
title: "Définitions : genres de signaux"
topic: signals
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Signal fixe, "Installé à demeure sur l’infrastructure : signal principal, nain, de manœuvre, etc."]
  - [Signal d’entrée, "Premier signal principal d’une gare : la pleine voie y finit."]
  - [Signal de sortie, Dernier signal principal de la gare avant la pleine voie.]
  - [Signal de tronçon de voie, Signal principal qui découpe les voies d’une gare.]
  - ["Signal de voie, signal de groupe", "Signal de sortie ou de tronçon de voie : le premier vaut pour une voie, le second pour plusieurs."]
  - [Signal de block, Signal principal qui découpe la pleine voie en tronçons.]
  - [Signal de protection, "Signal principal indépendant du block, qui couvre en pleine voie un raccordement, un passage à niveau surveillé ou un tronçon dangereux."]
  - [Signal de manœuvre, "Nom commun à quatre signaux : arrêt de manœuvre, évacuation, refoulement, débranchement."]
  - [Signalisation en cabine (SCab), "Les informations arrivent en cabine et remplacent les signaux fixes, que les prescriptions font parfois observer en plus."]
  - [Couvrir un obstacle, Le protéger en posant un signal d’arrêt.]
