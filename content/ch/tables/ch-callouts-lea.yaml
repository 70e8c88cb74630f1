id: ch-callouts-lea
title: "Annonces : signes du LEA et ADL"
topic: running
cites: [cff-13.3:4.1, cff-13.3:4.2]
keywords: [annonce des affichages, sms, étoile, T inversé, Vopt, ADL END]
columns:
  - {key: display, label: Signe ou affichage}
  - {key: callout, label: Annonce}
rows:
  - [sms, « Autorisation de départ par sms »]
  - [Étoile, « Autorisation de départ par le chef circulation nécessaire »]
  - [Installation de passage à niveau, « Installation de passage à niveau ouverte »]
  - [Entrée sur voie occupée, « Voie occupée »]
  - [T inversé, « Voie à utilisation restreinte »]
  - [Vopt 90 km/h, « ADL 90 km/h »]
  - [ADL END, « Fin ADL »]
