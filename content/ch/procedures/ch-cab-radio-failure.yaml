id: ch-cab-radio-failure
title: CabRadio en panne
applies: La CabRadio du véhicule de tête est défectueuse.
roles: [driver]
topic: communication
keywords: [radio HS, radio en panne, radio de bord, radio muette, CabRadio défectueuse, GSM-R, téléphone portable, natel, appel d’urgence impossible, radio GSM-R en panne, écran de la radio noir, seulement le téléphone portable, Funk defekt]
steps:
  place:
    ask: Où se trouve le train ?
    cites: [cff-9.11:12.1.1, cff-9.11:12.1.2, pct-9:11.3.9]
    answers:
      - {label: "En cours de route, hors ETCS L2", to: no-level-2}
      - {label: "À sa gare de départ, hors ETCS L2", to: required}
      - {label: Déjà sur un tronçon ETCS L2, to: level-2-link}
  level-2-link:
    warn: Ne continuer que s’il reste la communication d’urgence ou une autre liaison avec le chef-circulation.
    cites: [pct-9:11.3.9]
    to: in-level-2
  in-level-2:
    refer: Joindre le chef-circulation par un autre moyen et suivre I-30111 et l’aide-mémoire ETCS L2. Annoncer le dérangement au Helpdesk Matériel roulant.
    doubt: "[9.11] interdit d’entrer en ETCS L2, mais ne traite pas la panne survenue sur le tronçon."
    restriction: {condition: "CabRadio défectueuse : entrée interdite", where: sur les tronçons ETCS L2, local: true}
    inform: [Chef-circulation, Helpdesk Matériel roulant]
    states: [ch-cab-radio-failed]
    cites: [cff-9.11:12.1.1, pct-9:11.3.9, cff-9.11:2.1]
  required:
    ask: Le gestionnaire de l’infrastructure exige-t-il une liaison en phonie pour ce train ?
    cites: [pct-9:11.3.9]
    answers:
      - {label: "Liaison exigée, ou vous l’ignorez", to: no-departure}
      - {label: Liaison pas exigée, to: no-level-2}
  no-departure:
    do: Ne pas partir avec ce système défectueux. Annoncer le dérangement au Helpdesk Matériel roulant.
    doubt: "Hors ETCS L2, [9.11] laisse rouler avec le téléphone portable jusqu’à la fin de la prestation journalière, sans parler de la gare de départ. Les PCT, plus récentes, y interdisent le départ : elles sont suivies ici."
    restriction: {stop: true, where: à la gare de départ, local: false}
    inform: [Helpdesk Matériel roulant]
    states: [ch-cab-radio-failed]
    cites: [pct-9:11.3.9, cff-9.11:12.1.2, cff-9.11:2.1]
    to: tell-signaller-no-departure
  tell-signaller-no-departure:
    outcome: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
  no-level-2:
    warn: N’entrer sur aucun tronçon ETCS L2.
    restriction: {condition: "CabRadio défectueuse : entrée interdite", where: sur les tronçons ETCS L2, local: true}
    states: [ch-cab-radio-failed]
    cites: [cff-9.11:12.1.1]
    to: phone
  phone:
    do: Activer l’interface CabRadio sur le téléphone portable.
    cites: [cff-9.11:12.1.2]
    to: no-emergency-call
  no-emergency-call:
    warn: Cette interface offre l’essentiel de la CabRadio, mais pas l’appel d’urgence.
    cites: [cff-9.11:12.1.2]
    to: phone-works
  phone-works:
    ask: Le téléphone portable fonctionne-t-il parfaitement ?
    cites: [cff-9.11:12.1.2]
    answers:
      - {label: Il fonctionne parfaitement, to: within-reach}
      - {label: "Il fonctionne mal, ou pas du tout", to: no-phone}
  no-phone:
    do: Ne pas poursuivre avant d’avoir un téléphone portable en parfait état. Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    doubt: "[9.11] exige un téléphone en parfait état, sans dire que faire à défaut. Les PCT se contentent de toute autre liaison avec le chef-circulation. La lecture la plus stricte est retenue."
    restriction: {stop: true, until: jusqu’au rétablissement d’une liaison par téléphone portable, name: ch-no-phone}
    cites: [cff-9.11:12.1.2, pct-9:11.3.9, cff-9.11:2.1]
    to: tell-signaller-no-phone
  tell-signaller-no-phone:
    outcome: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
  within-reach:
    do: Garder le téléphone à portée de main.
    restriction: {condition: "Téléphone portable à portée de main. Pas d’appel d’urgence : en cas de danger, appeler le chef-circulation"}
    lifts: [ch-no-phone]
    cites: [cff-9.11:12.1.2, pct-9:13.5]
    to: report
  report:
    do: "Annoncer la panne au Helpdesk Matériel roulant : véhicule ou radio sont à remplacer à la première occasion."
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1, pct-9:11.3.9]
    to: route
  route:
    ask: Le parcours mène-t-il sur un tronçon ETCS L2 ?
    cites: [cff-9.11:12.1.1]
    answers:
      - {label: Aucun tronçon ETCS L2, to: until-end-of-day}
      - {label: Un tronçon ETCS L2 suit, to: stop-before}
  stop-before:
    do: "S’arrêter avant ce tronçon : ce véhicule ne peut pas y entrer en tête."
    restriction: {stop: true, stop_at: l’entrée du tronçon ETCS L2}
    cites: [cff-9.11:12.1.1]
    to: tell-signaller-stop-before
  tell-signaller-stop-before:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: until-end-of-day
  until-end-of-day:
    outcome: Hors ETCS L2, rouler au plus jusqu’à la fin de la prestation journalière (24 heures).
    details:
      - Passé ce délai, le trajet direct vers le site de maintenance reste permis, avec les mêmes restrictions.
    restriction: {condition: "CabRadio défectueuse : véhicule admis en tête pour une durée limitée", until: jusqu’à la fin de la prestation journalière, within_hours: 24}
    cites: [cff-9.11:12.1.2, cff-9.11:1.1]
