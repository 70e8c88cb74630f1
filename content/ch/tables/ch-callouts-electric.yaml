id: ch-callouts-electric
title: "Annonces : traction électrique"
topic: running
cites: [cff-13.3:3.11, cff-13.3:3.12]
keywords: [annonce des signaux, abaisser les pantographes, lever, section de protection]
columns:
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
rows:
  - ["Abaissement, signal avancé", « Abaisser les pantographes »]
  - [Signal d’abaissement, « Abaisser les pantographes »]
  - ["Abaissement, signal final", « Lever les pantographes »]
  - ["Abaissement, signal de suppression", « Abaisser les pantographes supprimé »]
  - ["Section de protection, signal avancé de déclenchement", « Section de protection »]
  - ["Section de protection facultative, signal avancé de déclenchement allumé", « Section de protection active »]
