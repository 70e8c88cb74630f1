id: ch-after-collision
title: Repartir après une collision ou un excès
applies: Le train a heurté une personne, un grand animal, un véhicule ou un objet, ou franchi beaucoup trop vite une aiguille ou un chantier, par exemple.
roles: [driver]
topic: danger
keywords: [collision, heurt, accident de personne, animal, gibier, véhicule routier, excès de vitesse, aiguille franchie trop vite, contrôle des dégâts, souillures, percuter une personne ou un animal, collision avec un véhicule, chantier franchi trop vite, animal heurté, objet heurté, animal écrasé, objet heurté sur la voie, aiguille prise trop vite, bruit sous le train après un choc]
steps:
  stop:
    do: Si le choc vient d’avoir lieu, s’arrêter et prendre les mesures immédiates de danger.
    opens: ch-danger
    optional_because: Its immediate measures are the next steps here, and it requires this procedure in turn.
    cites: [pct-9:13.4, pct-9:13.3, cff-13.2:1.1]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: En cas de danger, déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: inform-signaller
  inform-signaller:
    do: Informer le chef-circulation avec les termes clés d’I-30111 [3.2], surtout si la voie ou la ligne de contact a pu souffrir.
    inform: [Chef-circulation]
    cites: [cff-13.2:1.1]
    to: wait
  wait:
    warn: Le train ne repart pas avant d’avoir été contrôlé. Cela revient au mécanicien qui le conduira après l’événement.
    restriction: {stop: true, until: jusqu’au contrôle du train et de ses freins, name: ch-unchecked-after-event}
    cites: [cff-13.2:1.1, cff-13.2:1]
    to: casualties
  casualties:
    warn: Après un accident, assister les blessés et ne jamais rouler sur une victime. Hors sécurité et sauvetage, ne rien changer sur les lieux.
    opens: ch-casualties
    cites: [pct-9:14.6, pct-9:14.7]
    to: hand-over-records
  hand-over-records:
    do: Remettre sans délai au service supérieur les ordres, bulletins de freinage, marches et enregistrements tachygraphiques disponibles.
    inform: [Service supérieur]
    cites: [cff-9.13:1]
    to: inspect
  inspect:
    do: Rechercher sur le train tout dégât visible, après les mesures à prendre avant de quitter la cabine.
    opens: ch-leave-cab
    cites: [cff-13.2:1.1, cff-9.13:2.1.3]
    to: damage-limits
  damage-limits:
    warn: "Chasse-corps à moins de 80 mm du rail : marche interdite. Une vitre ou un autre organe abîmé peut limiter la vitesse : suivre sa procédure."
    cites: [cff-9.11:3.1.1, cff-9.11:3.2.2, cff-9.11:3.1, cff-9.11:4.6]
    to: brake-test
  brake-test:
    do: Faire au moins un essai de frein simplifié.
    opens: ch-brake-test
    optional_because: This step is the duty, and the question after it asks for the result.
    cites: [cff-13.2:1.1]
    to: report
  report:
    do: Avant de repartir, décrire brièvement dégâts et souillures à l’interlocuteur chargé des dérangements techniques.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-13.2:1.1, cff-9.11:2.1]
    to: result
  result:
    ask: Quel est le résultat des contrôles ?
    cites: [cff-13.2:1.1, pct-9:11.1, pct-9:11.2]
    answers:
      - {label: "Freins en ordre, aucun dégât dangereux", to: checked}
      - {label: "Irrégularité dangereuse pour les personnes, les installations ou les véhicules", to: forbidden}
      - {label: Impossible d’en juger sur place, to: ask-technical}
  checked:
    observe: Le contrôle du train et de ses freins est terminé.
    lifts: [ch-unchecked-after-event]
    cites: [cff-13.2:1.1]
    to: help-called
  help-called:
    warn: Tant que l’aide demandée n’est pas arrivée, ne déplacer le train qu’avec l’assentiment du chef-circulation.
    cites: [pct-9:14.3]
    to: go-on
  go-on:
    outcome: Repartir si tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.
    cites: [pct-9:13.7, cff-13.2:1.1]
  forbidden:
    outcome: Il est interdit de poursuivre la marche.
    restriction:
      stop: true
    cites: [pct-9:11.1]
  ask-technical:
    outcome: "Ne pas repartir : faire appel au service technique, qui fixe la marche à suivre."
    inform: [Service technique]
    restriction:
      stop: true
      until: jusqu’à la décision du service technique
    cites: [pct-9:11.2]
