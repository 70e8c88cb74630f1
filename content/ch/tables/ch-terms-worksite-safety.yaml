id: ch-terms-worksite-safety
title: "Définitions : sécurité et alarme sur un chantier"
topic: works
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, Baustelle, cantiere]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Direction de la sécurité (DSEC), "Sous la responsabilité du gestionnaire de l’infrastructure, prescrit le DISPO, le surveille et l’adapte aux travaux."]
  - [Dispositif de sécurité (DISPO), "Fixe les mesures de sécurité d’un chantier, avec les indications qu’exige le gestionnaire de l’infrastructure."]
  - [Chef de la sécurité (CS), Répond sur le chantier de l’exécution des mesures de sécurité.]
  - [Coordinateur de chantier (COC), Rôle que peut prendre un chef de la sécurité quand des voies interdites portent plusieurs chantiers.]
  - [Protecteur (PROT), Alarme l’équipe assez tôt pour qu’elle quitte sans risque la voie et ses abords.]
  - [Sentinelle (SENT), "Signale à temps au protecteur les convois qui approchent, par les moyens du DISPO."]
  - [Responsable de chantier tramway (RESCT), Répond sur place des mesures de sécurité d’un chantier de tramway.]
  - [Système d’avertissement, "Technique ou organisation, ou les deux, qui prévient les travailleurs de l’approche des convois."]
  - [Système d’avertissement automatique, Annonce et avertit de lui-même.]
  - [Installation d’annonce, Signale automatiquement qu’un convoi approche.]
  - [Installation d’alarme, "Donne l’avertissement, sur commande manuelle ou de l’installation d’annonce. Selon le texte français, elle remplace les moyens d’alarme ; selon l’allemand et l’italien, elle les actionne."]
  - [Moyen d’alarme, "Émet les signaux d’alarme sonores ou lumineux : corne, appareil personnel, gyrophare."]
