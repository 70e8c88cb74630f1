id: ch-danger
title: Danger, accident
applies: "Un danger ou un accident est constaté : obstacle, collision, incident majeur près de la voie, dépression dans la conduite générale."
roles: [driver]
topic: danger
keywords: [mesures immédiates, accident de personne, déraillement, conduite générale se vide, dépression, gaz toxiques, appel d’urgence, signal d’alerte, Arrêt d’urgence climatisation, ligne de train, obstacle sur la voie, personne sur la voie, animal sur la voie, véhicule routier sur un PN, train déraillé, glissement de terrain, voie inondée, feu de talus, odeur de gaz, véhicules à la dérive, signal dépassé, train en face sur la même voie, avalanche, voie obstruée, blessé, chargement déplacé, fuite de matières dangereuses, personne tombée sur la voie, collision, animal heurté, personne heurtée, train a franchi un signal à l’arrêt]
emergency: true
icon: alert-octagon
steps:
  stop:
    do: "S’arrêter si le danger l’exige, si possible hors tunnel, galerie ou pont. Déraillement : arrêt immédiat, pantographe abaissé."
    doubt: Les PCT citent ces mesures comme exemples, à choisir selon le danger. Les règles que le gestionnaire d’infrastructure fixe pour certains ouvrages passent avant.
    cites: [pct-9:13.4, cff-9.13:3, cff-9.13:2, pct-8:2.4.2]
    to: brake-pipe
  brake-pipe:
    warn: "Si la conduite générale baisse : serrage rapide immédiat. Mais si une rupture d’attelage est soupçonnée : position de marche, puis serrage ordinaire juste avant l’arrêt."
    opens: ch-brake-pipe-drop
    optional_because: This step says how to brake, and that procedure requires this one in turn.
    cites: [pct-14:3.6.2, pct-14:3.6.3]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: Déclencher la ligne de train, mais pas le courant d’asservissement.
    cites: [cff-9.13:2.1.1, cff-9.13:2.1.2]
    to: air-conditioning
  air-conditioning:
    do: Appuyer sur la touche lumineuse « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5]
    to: involved
  involved:
    ask: Le train a-t-il lui-même subi l’événement (collision, aiguille ou chantier franchi bien trop vite) ?
    cites: [cff-13.2:1.1, cff-9.13:3]
    answers:
      - {label: "Train impliqué, sans déraillement", to: check-train}
      - {label: Train non impliqué, to: control-current}
      - {label: Train déraillé, to: derailed-stop}
  control-current:
    warn: "Laisser le courant d’asservissement enclenché : il alimente la radio sol-trains et le signal d’alerte."
    cites: [cff-9.13:2.1.2]
    to: leave-cab
  leave-cab:
    do: S’il faut aller voir sur place, prendre d’abord les mesures prévues avant de quitter la cabine.
    opens: ch-leave-cab
    cites: [cff-9.13:2.1.3]
    to: casualties
  casualties:
    warn: Après un accident, assister les blessés et ne jamais rouler sur une victime. Hors sécurité et sauvetage, ne rien changer sur les lieux.
    opens: ch-casualties
    cites: [pct-9:14.6, pct-9:14.7]
    to: help-called
  help-called:
    warn: Tant que l’aide demandée n’est pas arrivée, ne déplacer le train qu’avec l’assentiment du chef-circulation.
    cites: [pct-9:14.3]
    to: hand-over-records
  hand-over-records:
    do: Remettre sans délai au service supérieur les ordres, bulletins de freinage, marches et enregistrements tachygraphiques disponibles.
    inform: [Service supérieur]
    cites: [cff-9.13:1]
    to: danger-over
  danger-over:
    warn: Ne reprendre la marche que si tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.
    cites: [pct-9:13.7]
    to: go-on
  go-on:
    outcome: Ces conditions remplies, les mesures de protection peuvent être levées et la marche reprise. Après un signal dépassé à l’arrêt, il faut en plus l’autorisation du chef-circulation.
    cites: [pct-9:13.7, pct-6:1.2]
  derailed-stop:
    warn: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [cff-9.13:3, pct-9:11.1]
    to: derailed-pantograph
  derailed-pantograph:
    do: "Abaisser aussitôt le pantographe : danger de mort. S’il faut quitter un véhicule encore alimenté, sauter."
    cites: [pct-8:2.4.2]
    to: derailed-leave-cab
  derailed-leave-cab:
    do: S’il faut aller voir sur place, prendre d’abord les mesures prévues avant de quitter la cabine.
    opens: ch-leave-cab
    cites: [cff-9.13:2.1.3]
    to: derailed-casualties
  derailed-casualties:
    warn: Après un accident, assister les blessés et ne jamais rouler sur une victime. Hors sécurité et sauvetage, ne rien changer sur les lieux.
    opens: ch-casualties
    cites: [pct-9:14.6, pct-9:14.7]
    to: derailed-records
  derailed-records:
    do: Remettre sans délai au service supérieur les ordres, bulletins de freinage, marches et enregistrements tachygraphiques disponibles.
    inform: [Service supérieur]
    cites: [cff-9.13:1]
    to: derailed
  derailed:
    outcome: Une fois remis sur rails, un véhicule ne se déplace qu’avec l’assentiment du service technique.
    opens: ch-rerailed-vehicle
    optional_because: It begins only after the rerailing, and the ban holds until then.
    cites: [pct-9:11.3.3]
  check-train:
    outcome: Contrôler le train et ses freins avant de repartir. Avec le chef-circulation, employer les termes clés d’I-30111 [3.2].
    opens: ch-after-collision
    required: true
    enter_at: wait
    cites: [cff-13.2:1.1]
