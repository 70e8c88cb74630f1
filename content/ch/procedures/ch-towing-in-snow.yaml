id: ch-towing-in-snow
title: Transférer un véhicule moteur sous la neige
applies: Un véhicule moteur doit être remorqué ou transféré pendant des chutes ou des tourbillons de neige.
roles: [driver]
topic: formation
keywords: [neige, hiver, remorquage, transfert, neige poudreuse, sécher les moteurs, antigel, liquide de refroidissement, Am 843, Ee 922]
steps:
  vehicle:
    ask: De quel véhicule s’agit-il ?
    cites: [cff-14.2:2.3.1, cff-14.2:2.3.2]
    answers:
      - {label: "En état de marche : Am 843, Ee 922 ou tracteur", to: allowed}
      - {label: "En état de marche : tout autre véhicule moteur", to: not-towed}
      - {label: Véhicule moteur défectueux, to: diesel}
  allowed:
    outcome: Le remorquage est permis par tous les temps.
    opens: ch-towing-preparation
    required: true
    enter_at: trained-staff
    cites: [cff-14.2:2.3.1]
  not-towed:
    outcome: Ne pas le remorquer tant que la neige tombe ou tourbillonne.
    restriction: {stop: true, where: avec un véhicule moteur en état de marche en remorque, until: jusqu’à la fin des chutes et des tourbillons de neige, local: false}
    cites: [cff-14.2:2.3.1]
  diesel:
    ask: Est-ce une locomotive diesel ?
    cites: [cff-14.2:2.3.2]
    answers:
      - {label: Locomotive diesel, to: engines}
      - {label: Autre véhicule moteur, to: coolant}
  engines:
    do: Pendant le transfert, laisser en marche les moteurs diesel qui fonctionnent.
    cites: [cff-14.2:2.3.2]
    to: coolant
  coolant:
    do: Pour un long transfert, vidanger s’il y a lieu le liquide de refroidissement ; inutile s’il contient de l’antigel.
    cites: [cff-14.2:2.3.2]
    to: snow-inside
  snow-inside:
    ask: De la neige a-t-elle pénétré dans le véhicule ?
    cites: [cff-14.2:2.3.2]
    answers:
      - {label: Neige infiltrée, to: dry}
      - {label: Pas de neige infiltrée, to: transfer}
  dry:
    outcome: "Avertir le personnel d’entretien : les moteurs de traction sont à sécher avant toute remise sous tension."
    restriction: {condition: Ne pas remettre le véhicule sous tension, until: jusqu’au séchage des moteurs de traction}
    inform: [Personnel d’entretien]
    opens: ch-towing-preparation
    required: true
    enter_at: trained-staff
    cites: [cff-14.2:2.3.2]
  transfer:
    outcome: Transférer le véhicule. Si de la neige s’y infiltre, faire sécher les moteurs de traction avant la remise sous tension.
    opens: ch-towing-preparation
    required: true
    enter_at: trained-staff
    cites: [cff-14.2:2.3.2]
