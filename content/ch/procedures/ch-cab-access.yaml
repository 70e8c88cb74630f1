id: ch-cab-access
title: Quelqu’un veut monter en cabine
applies: Une personne demande à voyager dans la cabine de conduite, en train ou en course de manœuvre.
roles: [driver]
topic: general
keywords: [accès à la cabine, accompagnement en cabine, combien de personnes, visiteur, autorisation, permis, autocollant cab, formulaire 3250, invité, policier en cabine, ami ou famille en cabine, nombre de personnes en cabine]
steps:
  permit:
    ask: La personne présente-t-elle une autorisation valable pour l’entreprise de ce train ?
    details:
      - Autocollant cab sur la pièce de légitimation CFF, ou AG FVP personnel marqué « L »
      - "Autorisation limitée : CFF 3250, BLS 28, SZU 007, CFF Cargo, SOB ou Thurbo"
      - Carte d’accès de l’OFT et du SG DETEC
      - Attestation de formation de CFF Production Voyageurs
      - Un permis vaut sur les lignes que l’entreprise emprunte ou exploite, ou dans ses propres véhicules.
    cites: [cff-13.3:2.2, cff-13.3:2.3, cff-13.3:2.4, cff-13.3:2.1]
    answers:
      - {label: Autorisation valable présentée, to: trained}
      - {label: Pas d’autorisation valable, to: no-permit}
  no-permit:
    outcome: "Refuser l’accès : il faut une autorisation de l’entreprise de transport du train."
    cites: [cff-13.3:2.2]
  trained:
    ask: La personne est-elle formée ?
    doubt: Le livret ne dit pas si le mécanicien qui conduit peut tenir ce rôle. Un accompagnateur distinct est supposé ici. Chez CFF Production Voyageurs, les conditions sont dans P 20004650.
    cites: [cff-13.3:2.3]
    answers:
      - {label: Personne formée, to: count}
      - {label: "Sans formation, avec un titulaire du permis de conduire des véhicules moteurs ou un accompagnateur formé pour cela", to: count}
      - {label: Sans formation et sans un tel accompagnateur, to: no-escort}
  no-escort:
    outcome: "Refuser l’accès : une personne sans formation doit être accompagnée d’un collaborateur qualifié."
    cites: [cff-13.3:2.3]
  count:
    ask: Combien de personnes y aurait-il dans la cabine occupée, mécanicien compris ?
    doubt: Le livret ne précise pas si le mécanicien compte parmi les 4 personnes. Il est compté ici.
    cites: [cff-13.3:2.1]
    answers:
      - {label: 4 au plus, to: purpose}
      - {label: "Plus de 4, sur décision d’un expert d’examen qui tient compte du chemin de fuite", to: purpose}
      - {label: "Plus de 4, sans une telle décision", to: too-many}
  too-many:
    outcome: "Refuser l’accès : la cabine occupée admet 4 personnes au plus."
    cites: [cff-13.3:2.1]
  purpose:
    do: Se faire indiquer le but de l’accompagnement.
    cites: [cff-13.3:2.4]
    to: conduct
  conduct:
    do: "Rappeler au besoin les règles : parler le moins possible en marche, annoncer les signaux selon ses connaissances."
    details:
      - Selon sa formation, la personne peut porter une part de responsabilité et doit en être consciente.
    cites: [cff-13.3:2.4]
    to: admitted
  admitted:
    outcome: Admettre la personne. Ne donner d’explications et de réponses qu’à l’arrêt.
    cites: [cff-13.3:2.5, cff-13.3:2.2]
