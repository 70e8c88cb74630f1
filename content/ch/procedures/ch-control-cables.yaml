id: ch-control-cables
title: Brancher un câble de commande
applies: Un câble de commande UIC, EP ou IIId doit être branché ou débranché.
roles: [driver]
topic: shunting
keywords: [câble UIC, câble EP, Vst IIId, commande multiple, fiche, prise, débrancher, courant d’asservissement]
steps:
  cable:
    ask: De quel câble s’agit-il ?
    cites: [cff-4.A1:3.5.1, cff-4.A1:3.5.2, cff-4.A1:3.5.3]
    answers:
      - {label: "Câble UIC, train de voyageurs", to: booklet}
      - {label: "Câble UIC, train de marchandises", to: freight}
      - {label: Câble EP, to: ep-off}
      - {label: Câble de commande multiple IIId, to: control-current}
  freight:
    do: Raccorder le câble entre les véhicules moteurs, seulement si c’est nécessaire.
    cites: [cff-4.A1:3.5.2]
    to: task
  ep-off:
    do: Déclencher le véhicule moteur. Avant cela, il est interdit de brancher ou de débrancher le câble EP.
    cites: [cff-4.A1:3.5.3]
    to: ep-lock
  ep-lock:
    do: Sur une Re 420, verrouiller le coffret de commande. Sur une Re 460, mettre l’interrupteur à clé sur « 0 ».
    cites: [cff-4.A1:3.5.3]
    to: ep-side
  ep-side:
    warn: Ne pas brancher le câble EP du même côté que la ligne de train, sauf aux cabines de conduite.
    cites: [cff-4.A1:3.5.3]
    to: booklet
  booklet:
    do: Sur un train de voyageurs, suivre le livret de matériel roulant pour le raccordement.
    cites: [cff-4.A1:3.5.2, cff-4.A1:3.5.3]
    to: task
  control-current:
    do: Avant de toucher au câble, se faire confirmer par le mécanicien que le courant d’asservissement est coupé.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.5.1]
    to: white
  white:
    do: Pour brancher, mettre l’éventuelle prise marquée de blanc du côté du véhicule moteur qui fournit le câble.
    doubt: "Pour les trains de voyageurs, le texte renvoie au livret [420], abrogé sans remplacement : toutes les voitures de commande Vst IIId sont réformées."
    cites: [cff-4.A1:3.5.1]
    to: task
  task:
    ask: Faut-il brancher ou débrancher ?
    cites: [cff-4.A1:3.5]
    answers:
      - {label: Brancher, to: plug}
      - {label: Débrancher, to: unplug}
  plug:
    do: Enfoncer correctement les fiches et les assurer.
    cites: [cff-4.A1:3.5]
    to: sockets
  unplug:
    do: Débrancher le câble. Si un véhicule moteur est dételé, remettre le câble au mécanicien, qui le range dans le véhicule correspondant.
    cites: [cff-4.A1:3.5]
    to: sockets
  sockets:
    outcome: Verrouiller et assurer les prises inutilisées.
    cites: [cff-4.A1:3.5]
