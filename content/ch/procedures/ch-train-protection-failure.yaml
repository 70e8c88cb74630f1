id: ch-train-protection-failure
title: Contrôle de la marche des trains en panne
applies: Signum, ZUB, ETM ou ETCS du véhicule de tête est en panne, ou son avertisseur sonore reste muet.
roles: [driver]
topic: safety-equipment
keywords: [ZUB en panne, reset ZUB, System Failure, SF, Signum, ETM, ETM-S, ETCS isolé, arrêt automatique des trains, pas de son, signal acoustique, second mécanicien, ETCS en panne, reset ETCS, ZUB isolé, plus de bip à l’avertissement, ETCS ne bipe plus, ZUB muet, lampe de dérangement du ZUB]
steps:
  what-failed:
    ask: Que constatez-vous ?
    cites: [cff-9.10:1.1.1, cff-9.10:1.1, cff-9.11:3.2.1]
    answers:
      - {label: Dérangement du ZUB, to: reset-zub}
      - {label: ETCS en mode « System Failure », to: reset-etcs}
      - {label: Autre panne de l’ETCS, to: baseline}
      - {label: "Panne du Signum, du module ETM ou de l’ETM-S", to: failed}
      - {label: Plus de signal acoustique, to: optical}
      - {label: Panne du dispositif de sécurité, to: vigilance}
      - {label: "Train conduit hors de la cabine de tête ; mécanicien, frein à air et sifflet disponibles en tête", to: rear-cab}
  rear-cab:
    do: Limiter la vitesse à 40 km/h, ou à 30 km/h sans liaison en phonie entre les cabines.
    restriction: {vmax_kmh: 40, condition: 30 km/h au plus sans liaison en phonie entre les cabines, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    cites: [cff-9.11:3.2.1, pct-5:3.7.4]
    to: area
  vigilance:
    outcome: Appliquer la procédure du dispositif de sécurité.
    opens: ch-vigilance-failure
    required: true
    cites: [cff-9.10:2.1]
  reset-zub:
    do: Faire un reset de l’équipement ZUB du véhicule.
    cites: [cff-9.10:1.1.2]
    to: zub-result
  zub-result:
    ask: Le ZUB fonctionne-t-il de nouveau ?
    cites: [cff-9.10:1.1.2, cff-9.10:1.1.1]
    answers:
      - {label: Le ZUB fonctionne, to: report-cleared}
      - {label: Le ZUB reste en panne, to: failed}
  reset-etcs:
    do: Faire un reset de l’équipement ETCS, une seule fois.
    details:
      - « System Failure » signale un dérangement critique pour la sécurité.
    cites: [cff-9.10:1.1.3]
    to: etcs-result
  etcs-result:
    ask: L’ETCS fonctionne-t-il de nouveau ?
    cites: [cff-9.10:1.1.3]
    answers:
      - {label: L’ETCS fonctionne, to: report-cleared}
      - {label: Le reset est resté sans effet, to: isolate-etcs}
  report-cleared:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: cleared
  cleared:
    outcome: "Le dérangement est levé : les restrictions pour panne ne s’appliquent pas."
    cites: [cff-9.10:1.1.2, cff-9.10:1.1.3]
  isolate-etcs:
    do: Isoler l’équipement ETCS du véhicule.
    cites: [cff-9.10:1.1.3]
    to: baseline
  baseline:
    ask: Quel est l’équipement du véhicule ?
    cites: [cff-9.10:1.1.1]
    answers:
      - {label: ETCS BL3, to: failed}
      - {label: "ETCS BL2, avec Signum, ZUB ou module ETM isolé ou en panne aussi", to: failed}
      - {label: "ETCS BL2, avec Signum, ZUB et module ETM en service", to: bl2-area}
  bl2-area:
    ask: Où le train circule-t-il ?
    cites: [cff-9.10:1.1.1]
    answers:
      - {label: Signalisation extérieure, to: check-bl2}
      - {label: Signalisation en cabine (Level 2), to: tell-signaller-cab-signalling}
  check-bl2:
    do: Vérifier que Signum, ZUB et module ETM sont restés en service. Dans le doute, les tenir pour en panne.
    cites: [cff-9.10:1.1.1]
    to: report-bl2
  report-bl2:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: bl2-only
  bl2-only:
    outcome: En signalisation extérieure, la panne du seul ETCS BL2 n’entraîne pas les restrictions pour panne du contrôle de la marche des trains.
    cites: [cff-9.10:1.1.1, pct-7:4.1.1]
  optical:
    ask: Le signal optique de ce système fonctionne-t-il ?
    details:
      - "Exemples de panne acoustique : l’ETCS n’annonce plus une restriction de vitesse par un son ; pas de son continu à l’« avertissement »."
      - Sans signal acoustique ni optique, le système compte comme défectueux.
    cites: [cff-9.10:1.1.4]
    answers:
      - {label: Le signal optique fonctionne, to: report-sound}
      - {label: "Signal optique aussi en panne, sur l’ETCS", to: silent-baseline}
      - {label: "Signal optique aussi en panne, sur un autre système", to: failed}
  silent-baseline:
    ask: Quel est l’équipement du véhicule ?
    cites: [cff-9.10:1.1.4, cff-9.10:1.1.1]
    answers:
      - {label: ETCS BL3, to: failed}
      - {label: "ETCS BL2, avec Signum, ZUB ou module ETM isolé ou en panne aussi", to: failed}
      - {label: "ETCS BL2, avec Signum, ZUB et module ETM en service", to: silent-bl2}
  silent-bl2:
    warn: L’ETCS compte comme défectueux. Ne pas rouler plus de 6 heures depuis la panne.
    restriction:
      condition: "Signal acoustique du contrôle de la marche des trains en panne : circuler 6 heures au plus depuis la panne"
      within_hours: 6
    doubt: Le texte ne fixe aucun délai pour la panne du seul ETCS BL2, mais 6 heures quand seul son signal acoustique manque. Ce délai est retenu.
    cites: [cff-9.10:1.1.4, cff-9.10:1.1.1]
    to: bl2-area
  report-sound:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: sound-only
  sound-only:
    outcome: Le véhicule peut rouler 6 heures au plus depuis la panne, sans limite de vitesse particulière. Déduire le temps déjà écoulé.
    restriction:
      condition: "Signal acoustique du contrôle de la marche des trains en panne : circuler 6 heures au plus depuis la panne"
      within_hours: 6
    doubt: Le texte ne dit pas d’où partent les 6 heures. Elles sont comptées ici dès la panne.
    cites: [cff-9.10:1.1.4]
  failed:
    observe: Le contrôle de la marche des trains du véhicule de tête compte comme en panne.
    states: [ch-train-protection-failed]
    doubt: Les PCT lèvent toute restriction si un autre système assure les fonctions prévues pour la ligne. Le livret [9.10], plus strict, les impose dès cette panne. Il est suivi ici.
    cites: [cff-9.10:1.1.1, cff-9.10:1.1.4, pct-7:4.1.1]
    to: area
  area:
    ask: Où le train circule-t-il ?
    cites: [cff-9.10:1.1.1]
    answers:
      - {label: Signalisation extérieure, to: two}
      - {label: Signalisation en cabine (Level 2), to: tell-signaller-cab-signalling}
  tell-signaller-cab-signalling:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-cab-signalling
  report-cab-signalling:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: cab-signalling
  cab-signalling:
    refer: Ce livret ne règle la panne qu’en signalisation extérieure. En signalisation en cabine, suivre I-30111 et l’aide-mémoire ETCS L2.
    cites: [cff-9.10:1.1.1, cff-9.10:1]
  two:
    do: Ne pas dépasser 80 km/h. Sans second agent qualifié en cabine, la limite est de 40 km/h.
    restriction:
      vmax_kmh: 80
      where: pendant la panne, avec un second mécanicien ou un agent examiné en cabine
      local: false
    cites: [pct-9:10.3]
    to: departures
  departures:
    warn: "À chaque départ, 40 km/h au plus jusqu’à ce que la tête atteigne le prochain signal pour les trains. Exception : halte suivie d’un signal avancé."
    restriction:
      vmax_kmh: 40
      where: à chaque départ, sauf d’une halte dont le prochain signal pour les trains est un signal avancé
      until: jusqu’au prochain signal pour les trains
      local: true
    cites: [cff-9.10:1.1.5]
    to: cab
  cab:
    ask: Qui est en cabine avec vous ?
    cites: [pct-9:10.3, cff-9.10:1]
    answers:
      - {label: "Personne, ou une personne non examinée pour cela", to: alone, states: [ch-no-second-person]}
      - {label: "Un second mécanicien, ou un agent examiné pour cela", to: second-present, states: [ch-second-person]}
  alone:
    do: Ne pas dépasser 40 km/h tant qu’aucun second agent qualifié n’est en cabine.
    restriction:
      vmax_kmh: 40
      where: avec cet équipement de sécurité en panne sur le véhicule de tête
      until: jusqu’à la présence en cabine d’un second mécanicien ou d’un agent examiné
      local: false
      name: alone-without-train-protection
    cites: [pct-9:10.3]
    to: request-second
  request-second:
    do: Exiger à la première occasion un second mécanicien ou un agent examiné pour cela.
    due: à la première occasion
    due_while: alone-without-train-protection
    cites: [pct-9:10.3]
    to: crossings
  second-present:
    do: Garder ce second agent en cabine.
    lifts: [alone-without-train-protection]
    cites: [pct-9:10.3]
    to: crossings
  crossings:
    warn: "Tenir pour dérangé tout PN que seul le contrôle de la marche des trains surveille : sans surveillance sur place, au pas et en sifflant."
    restriction:
      condition: "PN réputé en dérangement : sans surveillance sur place, au pas d’homme et avec signaux d’avertissement"
      where: aux passages à niveau surveillés par le seul contrôle de la marche des trains
      local: true
    cites: [pct-9:10.3, pct-9:7.1.3]
    to: tell-signaller-fault
  tell-signaller-fault:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: i-30111
  i-30111:
    warn: "I-30111 [9.10] fait foi : il remplace le chiffre 10.3 des PCT, d’où viennent ces limites. Le consulter."
    doubt: I-30111 n’est pas disponible ici et peut fixer d’autres valeurs.
    cites: [cff-9.10:1, pct-9:10.3]
    to: since
  since:
    ask: Où en est le véhicule ?
    cites: [pct-9:10.3]
    answers:
      - {label: "En service, en panne depuis 6 heures au plus", to: six-hours}
      - {label: "Plus de 6 heures : course directe vers la maintenance, avec second agent", to: to-workshop}
      - {label: "Plus de 6 heures : tout autre cas", to: no-lead}
      - {label: Il sort de l’installation de maintenance, to: no-service}
  six-hours:
    outcome: Ne garder ce véhicule en tête que si c’est nécessaire, et 6 heures au plus depuis la panne. Déduire le temps déjà écoulé.
    restriction:
      condition: Retirer le véhicule de la tête du train au plus tard 6 heures après le début de la panne
      within_hours: 6
    cites: [pct-9:10.3]
  to-workshop:
    outcome: Gagner directement l’installation de maintenance, à 80 km/h au plus, le second agent qualifié restant en cabine.
    restriction:
      condition: Seulement une course directe vers la maintenance, avec un second mécanicien ou un agent examiné en cabine
    cites: [pct-9:10.3]
  no-lead:
    outcome: Ce véhicule ne peut plus circuler en tête.
    restriction:
      stop: true
      where: avec ce véhicule en tête
      local: false
    cites: [pct-9:10.3]
  no-service:
    outcome: Il est interdit de faire circuler ce véhicule avec ce dérangement.
    restriction:
      stop: true
      where: avec ce véhicule
      local: false
    cites: [pct-9:10.3]
