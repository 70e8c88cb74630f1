- situation: Marchepied rentré à la main
  answers: [Entièrement, Commande sélective, Au moins, Aucun de, Une voiture dont la plate-forme attenante a]
  ends: ch-door-isolation/unrestricted
  says: [Isoler le marchepied, toute la porte]
- situation: Marchepied coincé dehors
  answers: [Toujours]
  ends: withdraw
  says: [Ne pas poursuivre, pas d’homme]
  stop: true
- situation: "Marchepied coincé dehors ; avis au chef-circulation"
  answers: [Toujours]
  ends: withdraw
  says: [Aviser le chef-circulation]
  stop: true
