id: ch-door-closing-roles
title: "Train accompagné : qui ferme les portes"
topic: doors
cites: [cff-6.3:1.1]
keywords: [fermeture des portes, UIC 18 pôles, UIC 13 pôles, TB 0, 7 secondes]
columns:
  - {key: stock, label: Matériel roulant}
  - {key: driver, label: Mécanicien}
  - {key: guard, label: Accompagnateur de train}
rows:
  - ["Avec fermeture par l’accompagnateur (p. ex. UIC 13 pôles, UIC 18 pôles, UIC LAT, DB TB 0, ÖBB TB S)", "Possible, mais inhabituel", Ferme les portes]
  - [Sans fermeture par l’accompagnateur, Ferme les portes, Ne les ferme pas]
notes:
  - Le mécanicien qui ferme sans voir si l’accompagnateur est monté attend 7 secondes avant de verrouiller.
