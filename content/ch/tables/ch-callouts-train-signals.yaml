id: ch-callouts-train-signals
title: "Annonces : signaux pour les trains"
topic: running
cites: [cff-13.3:3.1]
keywords: [annonce des signaux, fermé, ouvert, signal avancé, signal principal, signal de groupe, itinéraire court]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
  - {key: addition, label: À ajouter}
rows:
  - ["Avertissement, arrêt", « Fermé », –]
  - ["Voie libre, annoncée ou donnée", « Ouvert », –]
  - ["Vitesse, annoncée ou à exécuter", « Ouvert », "La vitesse signalée, ou celle qui s’écarte des tableaux des parcours"]
  - ["Signal de tronçon, côté entrée", « Tronçon d’entrée ouvert », –]
  - ["Signal de tronçon, côté sortie", « Tronçon de sortie ouvert », –]
  - [Itinéraire court, « Itinéraire court », –]
  - [Voie occupée, « Voie occupée », –]
  - [Signal auxiliaire, « Franchissement avec signal auxiliaire », –]
  - ["Entrée en gare, quais sans accès dénivelé", « Entrées dans une gare sans accès dénivelé aux quais », –]
  - [Signal de groupe et sa signalisation complémentaire, "« Ouvert (vitesse signalée) », « image exacte », « signal nain ouvert »", "À la place du signal nain : l’indicateur de numéro de voie ou la flèche indicatrice"]
notes:
  - Au signal avancé d’entrée, dire aussi le nom de la gare.
