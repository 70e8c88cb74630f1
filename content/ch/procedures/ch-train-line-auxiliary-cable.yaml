id: ch-train-line-auxiliary-cable
title: Câble auxiliaire de la ligne de train
applies: Un train de voyageurs remorque un véhicule moteur ou une voiture de commande, derrière le véhicule de tête ou entre les voitures.
roles: [driver]
topic: formation
keywords: [câble auxiliaire, câble de chauffage, véhicule intercalé, contacteur, robinet pneumatique, plusieurs locomotives, alimenter la ligne de train]
steps:
  available:
    ask: Un câble auxiliaire est-il à disposition ?
    details:
      - Les voitures de commande en ont un à bord.
    cites: [cff-4.A1:3.2]
    answers:
      - {label: Câble à disposition, to: connect}
      - {label: Câble à se procurer, to: helpdesk}
  helpdesk:
    do: Demander le câble au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-4.A1:3.2]
    to: connect
  connect:
    do: "Ne relier le câble auxiliaire qu’une fois la ligne de train hors tension : déclenchement confirmé, pantographes vus abaissés ou diesel arrêté, câble de préchauffage retiré."
    opens: ch-train-line-coupling
    cites: [cff-4.A1:3.2, cff-4.A1:3.3.1, cff-4.A1:3.3.2, pct-4:annexe-1-4.1.1]
    to: engines
  engines:
    ask: Combien de véhicules moteurs le train compte-t-il, remorqués compris ?
    cites: [cff-4.A1:3.2]
    answers:
      - {label: Un seul, to: give-back}
      - {label: Plusieurs, to: one-feeds}
  one-feeds:
    do: Alimenter la ligne de train depuis un seul véhicule moteur. Sur les autres, laisser son interrupteur déclenché.
    cites: [cff-4.A1:3.2]
    to: cock
  cock:
    do: Sur ces autres véhicules, fermer par sécurité le robinet pneumatique du contacteur de cette ligne.
    doubt: Le livret ne dit pas sur quels véhicules. Ce point suit celui des véhicules moteurs qui n’alimentent pas la ligne, et leur est appliqué ici.
    cites: [cff-4.A1:3.2]
    to: contactor
  contactor:
    do: Vérifier que ce contacteur est ouvert, sauf sur une Re 460.
    cites: [cff-4.A1:3.2]
    to: give-back
  give-back:
    outcome: Après usage, rendre aussitôt le câble au véhicule, ou l’expédier au lieu d’attache, qui y est inscrit.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.2]
