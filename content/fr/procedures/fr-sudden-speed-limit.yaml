id: fr-sudden-speed-limit
title: Limitation de vitesse inopinée
applies: L’agent-circulation apprend que la voie ou ses abords obligent à ralentir les trains sans préavis.
roles: [signaller]
topic: infrastructure
keywords: [LTV inopinée, OCAR, ordre de circuler avec restriction, ralentissement imprévu, défaut de voie, limiter la vitesse, dépêche]
desk: fault
steps:
  alert:
    do: Arrêter les trains menacés et alerter les conducteurs concernés, par appel d’urgence ou tout autre moyen.
    who: Agent-circulation
    inform: [Conducteur]
    cites: [sncf-017:202.9.1, ope-b2:14]
    to: before-route
  before-route:
    warn: Ne tracer aucun itinéraire vers la zone avant d’avoir transmis la limitation au conducteur.
    who: Agent-circulation
    each_movement: confirm
    cites: [sncf-017:202.9.1]
    to: which-train
  which-train:
    ask: Quel est le cas de ce train ?
    who: Agent-circulation
    details:
      - Là où le niveau 2 et la TVM se superposent, le document RFN-IG-SE 02 C-00-n°002 contient une particularité.
    each_movement: ask
    cites: [sncf-017:202.9.1]
    answers:
      - {label: Il repart après un train trip, to: check-route}
      - {label: "Autre train, sans dispositif de limitation utilisé", to: ocar}
      - {label: "Autre train, ligne en niveau 2 avec dispositif de limitation utilisé", to: device}
  check-route:
    do: Vérifier que toutes les conditions de l’itinéraire sont remplies.
    who: Agent-circulation
    each_movement: confirm
    cites: [ope-a:6.41]
    to: check-limits
  check-limits:
    do: Rechercher les restrictions, instructions et limitations temporaires de vitesse à inscrire sur l’IE.
    who: Agent-circulation
    each_movement: confirm
    cites: [ope-a:6.41]
    to: in-trip-order
  in-trip-order:
    do: Inscrire la limitation de vitesse dans l’IE 2.
    who: Agent-circulation
    inform: [Conducteur]
    opens: ie-2
    each_movement: order
    demands: [speed, area]
    cites: [sncf-017:202.9.1, ope-a:6.41]
    to: obey
  ocar:
    do: Donner la limitation de vitesse par un ordre écrit OCAR.
    who: Agent-circulation
    inform: [Conducteur]
    opens: fr-ocar
    each_movement: order
    cites: [sncf-017:202.9.1]
    to: obey
  device:
    do: "Limiter la vitesse par le dispositif. L’OCAR n’est alors pas systématique : le délivrer si le dispositif ne couvre pas sûrement ce train."
    who: Agent-circulation
    doubt: L’article ne dit pas quand l’OCAR peut être omis.
    opens: fr-ocar
    each_movement: optional-order
    cites: [sncf-017:202.9.1]
    to: obey
  obey:
    do: Respecter la limitation reçue, ou toute vitesse plus basse qui s’applique.
    who: Conducteur
    restriction:
      condition: Respecter la limitation de vitesse inopinée transmise
      where: sur la partie de voie concernée
      local: true
    cites: [sncf-017:202.9.1, ope-c:C2]
    to: until-lifted
  until-lifted:
    outcome: Faire de même pour chaque train, jusqu’à la dépêche du service d’entretien des installations qui met fin à la limitation.
    who: Agent-circulation
    cites: [sncf-017:202.9.1]
