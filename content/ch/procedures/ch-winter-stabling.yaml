id: ch-winter-stabling
title: Garer en plein air en hiver
applies: Des véhicules sont garés dehors par temps de neige ou de froid, ou doivent être préchauffés.
roles: [driver]
topic: shunting
keywords: [garage hivernal, exploitation hivernale, froid, gel, neige, remiser sous tension, position Parc, robinet BV, PMS gelés, Re 460, chauffage, nuit très froide, locomotive dehors par gel]
steps:
  what:
    ask: Quel véhicule est garé en plein air ?
    cites: [cff-4.1:3.1, cff-4.1:3.3.2, cff-4.1:3.4, cff-4.1:3.5]
    answers:
      - {label: "Un véhicule moteur électrique suisse, seul ou avec son train", to: weather}
      - {label: Un véhicule moteur thermique suisse, to: thermal-brakes}
      - {label: Des voitures sans véhicule moteur, to: coaches}
      - {label: Un véhicule étranger, to: foreign}
  weather:
    ask: "Fortes chutes de neige, 5 °C ou moins, préchauffage ou ordre particulier : l’un de ces cas est-il donné ?"
    cites: [cff-4.1:3.1]
    answers:
      - {label: Au moins un de ces cas, to: powered}
      - {label: Aucun de ces cas, to: not-required}
  powered:
    warn: Garer sous tension. Seul un véhicule sans position « Parc » peut rester hors tension, selon l’instruction prévue pour cela.
    cites: [cff-4.1:3.1, cff-4.1:3.3.2]
    to: brakes
  not-required:
    observe: L’hiver n’impose pas le garage sous tension. Trains-navettes et rames automotrices y restent néanmoins soumis.
    doubt: Le livret ne dit pas si les gestes qui suivent valent aussi hors de ces cas. Ils sont maintenus ici.
    cites: [cff-4.1:3.1, cff-4.1:2.2]
    to: brakes
  brakes:
    do: Serrer le frein d’immobilisation, en garantissant l’effort de retenue minimal. Sur une pente de plus de 20 ‰, ou juste en direction d’une telle pente, ajouter un sabot d’arrêt.
    opens: holding-force
    cites: [cff-4.1:3.4, pct-4:1.7.2]
    to: release
  release:
    do: Desserrer le frein à air, y compris celui de la charge remorquée.
    cites: [cff-4.1:3.4]
    to: water
  water:
    do: "Risque de gel annoncé : vider les réservoirs d’eau des véhicules en réserve, différés ou stationnés dans une gare intermédiaire, et des voitures garées plus de 4 heures sans alimentation."
    opens: ch-frost-protection
    cites: [cff-4.1:3.1, cff-4.1:3.5]
    to: type
  type:
    ask: De quel véhicule moteur s’agit-il ?
    cites: [cff-4.1:3.4.1, cff-4.1:3.7.1]
    answers:
      - {label: Une Re 460 dont les PMS sont gelés ou peuvent l’être, to: pull-test}
      - {label: "Un autre cas, avec position « Parc »", to: park}
      - {label: Un véhicule sans position « Parc », to: window}
  pull-test:
    do: Exercer un effort de traction pour éprouver la retenue des PMS.
    cites: [cff-4.1:3.7.1]
    to: holds
  holds:
    ask: Les PMS retiennent-ils le véhicule ?
    cites: [cff-4.1:3.7.1]
    answers:
      - {label: Retenue suffisante, to: park}
      - {label: Retenue insuffisante, to: scotches}
  scotches:
    do: Assurer le véhicule avec des sabots d’arrêt.
    cites: [cff-4.1:3.7.1]
    to: park
  park:
    do: Mettre le véhicule en position « Parc », s’il en est équipé.
    cites: [cff-4.1:3.4.1]
    to: parked
  parked:
    outcome: En position « Parc », le garage peut durer 4 jours sans contrôle. Au-delà, l’unité de disposition ordonne un contrôle.
    opens: ch-stabled-vehicle-check
    cites: [cff-4.1:3.3.1, cff-4.1:3.4.2]
  window:
    do: Fermer la fenêtre de la cabine.
    cites: [cff-4.1:3.4.1]
    to: engine-room
  engine-room:
    do: Ouvrir les portes du compartiment des machines, sauf si la cabine est climatisée.
    cites: [cff-4.1:3.4.1]
    to: bv
  bv:
    do: Fermer le « robinet BV ».
    cites: [cff-4.1:3.4.1]
    to: neutral
  neutral:
    do: Mettre le robinet de mécanicien sur la position neutre.
    cites: [cff-4.1:3.4.1]
    to: doors
  doors:
    do: Fermer les portes et, si le véhicule a une touche de verrouillage, les verrouiller avec elle.
    cites: [cff-4.1:3.4.1, cff-4.1:2.1]
    to: train
  train:
    ask: À quoi le véhicule moteur est-il attelé ?
    cites: [cff-4.1:3.4.1]
    answers:
      - {label: Il fait partie d’un train-navette, to: line-on}
      - {label: À une autre composition, to: line-on-order}
      - {label: "À rien, il est seul", to: heating}
  line-on:
    do: Enclencher la ligne de train sans attendre d’ordre, puis la contrôler.
    cites: [cff-4.1:3.4.1]
    to: coach-windows
  line-on-order:
    do: Enclencher la ligne de train seulement après en avoir reçu l’ordre, puis la contrôler.
    cites: [cff-4.1:3.4.1]
    to: coach-windows
  coach-windows:
    do: Vérifier que les voitures ont toutes leurs fenêtres et portes fermées, portes d’intercirculation comprises.
    details:
      - Les portes d’intercirculation se ferment toute l’année, contre la poussière et la neige.
    cites: [cff-4.1:3.4.1]
    to: heating
  heating:
    do: Mettre en marche le chauffage des cabines, des compartiments et des plates-formes, mais pas les chauffe-glaces.
    cites: [cff-4.1:3.4.1]
    to: no-park
  no-park:
    outcome: Sans position « Parc », le garage peut durer 8 heures sans contrôle. Au-delà, l’unité de disposition ordonne un contrôle.
    opens: ch-stabled-vehicle-check
    cites: [cff-4.1:3.3.1, cff-4.1:3.4.2]
  thermal-brakes:
    do: Serrer le frein d’immobilisation, en garantissant l’effort de retenue minimal. Sur une pente de plus de 20 ‰, ou juste en direction d’une telle pente, ajouter un sabot d’arrêt.
    opens: holding-force
    cites: [cff-4.1:3.4, pct-4:1.7.2]
    to: thermal-release
  thermal-release:
    do: Desserrer le frein à air, y compris celui de la charge remorquée.
    cites: [cff-4.1:3.4]
    to: thermal-water
  thermal-water:
    do: "Risque de gel annoncé : vider les réservoirs d’eau des véhicules en réserve, différés ou stationnés dans une gare intermédiaire, et des voitures garées plus de 4 heures sans alimentation."
    opens: ch-frost-protection
    cites: [cff-4.1:3.1, cff-4.1:3.5]
    to: thermal
  thermal:
    outcome: Si la météo l’exige, convenir avec le service de support des mesures qui protègent le véhicule.
    doubt: Le livret ne donne de durées et de gestes de garage que pour les véhicules électriques.
    may_inform: [Helpdesk Matériel roulant]
    cites: [cff-4.1:3.2.1, cff-4.1:3.3.1, cff-9.11:2.1]
  coaches:
    outcome: Garer les voitures sous tension par forte neige, à 5 °C ou moins, en préchauffage ou sur ordre. Les protéger du gel.
    opens: ch-frost-protection
    cites: [cff-4.1:3.1, cff-4.1:3.5]
  foreign:
    refer: Garer le véhicule selon son livret de matériel roulant ou selon les prescriptions de son propriétaire.
    cites: [cff-4.1:3.3.2]
